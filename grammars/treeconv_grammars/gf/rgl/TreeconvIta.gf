--# -path=.:../abstract:alltenses:prelude

-- Italian over an installed RGL.

concrete TreeconvIta of Treeconv =
  LexiconIta - [
    ACard, GN, LN, MU, SN, Cl, ClSlash, DAP, Imp, Pol, QCl, QS, RCl, RS, S, SC, SSlash, Temp, Tense,
    VP, VPSlash, alas_Interj
    ] **
  TreeconvFunctor - [
    MassNP, DetNPMasc, DetNPFem, IdRP, with_Prep, here_Adv, here7to_Adv, IIDig, CountNP, AdjDAP,
    pot01, pot31, through_Prep, between_Prep, and_Conj, only_Predet, every_Det, somePl_Det, ComparA,
    AdjOrd, OrdDigits
    ] with
    (TreeconvForms = TreeconvFormsIta) **
  open (Grammar = GrammarIta), (Lexicon = LexiconIta), (Symbol = SymbolIta),
    (R = CommonRomance), (D = DiffIta) in {

  lin
    MassNP cn = bareNP cn ;
    DetNPMasc det = inGender R.Masc det ;
    DetNPFem det = inGender R.Fem det ;
    IdRP = Grammar.IdRP ** {s = \\isOblique, _, c => case <isOblique, c> of {
      <False, D.Nom | D.Acc> => "che" ;
      _ => D.prepCase c ++ "cui"
      }} ;
    with_Prep = plainPrep "con" ;
    here_Adv, here7to_Adv = ss "qui" ;
    alas_Interj = ss "ahimè" ;
    IIDig d rest = ungrouped d rest ;
    CountNP det np = partitiveNP det np ;
    AdjDAP dap ap = Grammar.AdjDAP dap ap ;
    pot01 = Grammar.pot01 ** {s = \\d => table {
      R.NOrd g n => R.genNumForms "primo" "prima" "primi" "prime" ! g ! n ;
      form => Grammar.pot01.s ! d ! form
      }} ;
    pot31 = plainNumeral "mille" ;
    through_Prep = plainPrep "attraverso" ;
    between_Prep = plainPrep "tra" ;
    and_Conj = Grammar.and_Conj ** {s2 = pre {"e" | "E" | "è" => "ed" ; _ => "e"}} ;
    only_Predet = plainPredet "solo" ;
    every_Det = DetQuant (plainQuant "ogni") NumSg ;
    somePl_Det = Grammar.somePl_Det **
      {s, sp = \\g, c => D.prepCase c ++ R.genForms "alcuni" "alcune" ! g} ;
    ComparA a np = afterAP (UseComparA a) (forms np ! D.genitive) ** {isPre = False} ;
    AdjOrd ord = Grammar.AdjOrd (ord ** {s = \\a => ord.s ! a ++ ord.s2 ! a}) ;

    -- The day of a month is written as a cardinal.
    OrdDigits digits = digitsOrd (digits ** {n = X.Pl}) (pre {
      "maggior" => BIND ++ "º" ;
      "gennaio" | "febbraio" | "marzo" | "aprile" | "maggio" | "giugno" | "luglio" | "agosto" |
      "settembre" | "ottobre" | "novembre" | "dicembre" => [] ;
      _ => BIND ++ "º"
      }) ;
}
