"""The metric `meaning`: which claims of a UD tree a GF tree keeps.

Take "she does not sleep" and `UseCl (TTAnt TPres ASimul) PNeg (PredVP (UsePron she_Pron) (UseV
sleep_V))`. `table` says what each word claims: "not" negates its head. `spots` finds the term's
words, `she_Pron` and `sleep_V`, and the functions that each heads. `anchors` pairs those with the
source's words. `polarity`, `clauses`, `nominals` and `numerals` then look for each claim at its
word's anchor: one `PNeg` over `sleep_V`. `ledger` records the verdicts, and takes what no claim
accounts for as a false claim.
"""
