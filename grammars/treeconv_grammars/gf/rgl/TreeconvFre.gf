--# -path=.:../abstract:alltenses:prelude

-- French over an installed RGL.

concrete TreeconvFre of Treeconv =
  LexiconFre - [
    ACard, GN, LN, MU, SN, Cl, ClSlash, DAP, Imp, Pol, QCl, QS, RCl, RS, S, SC, SSlash, Temp, Tense,
    VP, VPSlash, alas_Interj
    ] **
  TreeconvFunctor - [
    DetNPMasc, DetNPFem, theyFem_Pron, weFem_Pron, youPlFem_Pron, CleftNP, CleftAdv, IIDig, CountNP,
    AdjDAP, DetNP, this_Quant, that_Quant, many_Det, in_Prep, PrepNP, MassNP, UsePN, AdvNP,
    OrdDigits, OrdSuperl, AdjOrd, RelS, whatSg_IP, IndefArt, it_Pron, D_1
    ] with
    (TreeconvForms = TreeconvFormsFre) **
  open (Grammar = GrammarFre), (Lexicon = LexiconFre), (Symbol = SymbolFre),
    (R = CommonRomance), (D = DiffFre), (M = MorphoFre), (P = TreeconvParams) in {

  lin
    DetNPMasc det = inGender R.Masc det ;
    DetNPFem det = inGender R.Fem det ;
    theyFem_Pron = M.mkPronoun "elles" "les" "leur" "elles" "leur" "leur" "leurs" R.Fem X.Pl X.P3 ;
    weFem_Pron = we_Pron ** {a = R.Ag R.Fem X.Pl X.P1} ;
    youPlFem_Pron = youPl_Pron ** {a = R.Ag R.Fem X.Pl X.P2} ;
    CleftNP np rs = clause ce (withClause (copula (CompNP np)) (rs.s ! False ! np.a)) ;
    CleftAdv a s = clause ce (withClause (copula (CompAdv a)) (EmbedS s).s) ;
    alas_Interj = ss "hélas" ;
    IIDig d rest = ungrouped d rest ;
    CountNP det np = partitiveNP det np ;
    AdjDAP dap ap = Grammar.AdjDAP dap ap ;
    DetNP det = neuter det ;
    this_Quant = Grammar.this_Quant ** {spn = table {
      D.Nom => pre {
        "est" | "éta" => "c'" ++ BIND ; "sont" | "ser" | "fu" | "qu" | "dont" => "ce" ; _ => "cela"
        } ;
      c => D.prepCase c ++ pre {"qu" | "dont" => "ce" ; _ => "cela"}
      }} ;
    that_Quant = Grammar.that_Quant ** {
      sp = \\n, g, c => D.prepCase c ++ R.genNumForms "celui" "celle" "ceux" "celles" ! g ! n ;
      spn = \\c => D.prepCase c ++ "cela"
      } ;
    whatSg_IP = Grammar.whatSg_IP ** {s = table {
      D.CPrep prep => D.prepCase (D.CPrep prep) ++ "quoi" ;
      c => Grammar.whatSg_IP.s ! c
      }} ;
    RelS s rs = {s = \\o => s.s ! o ++ P.pause ++ "ce" ++ rs.s ! False ! R.agrP3 R.Masc X.Sg} ;
    it_Pron = Grammar.it_Pron ** {s = \\c => let form = Grammar.it_Pron.s ! c in case c of {
      D.CPrep _ => form ** {ton = D.prepCase c ++ "cela"} ;
      _ => form
      }} ;
    D_1 = Grammar.D_1 ** {s = table {R.NOrd R.Fem _ => "1re" ; form => Grammar.D_1.s ! form}} ;

    -- "Des" is "de" before an adjective.
    IndefArt = Grammar.IndefArt ** {s = \\counted, n, g, c => case <counted, n, c> of {
      <False, X.Pl, D.Nom | D.Acc | D.CPrep D.P_a> => D.prepCase c ++ pre {
        "autres" => "d'" ++ BIND ;
        "nombreu" | "multiples" | "nouveaux" | "grands" | "grandes" | "bons" | "bonnes" => "de" ;
        _ => "des"
        } ;
      _ => Grammar.IndefArt.s ! counted ! n ! g ! c
      }} ;
    many_Det = Grammar.much_Det ** {n = X.Pl} ;

    -- "dans" is "en" before a phrase without a determiner. No other preposition has the nominative.
    in_Prep = Grammar.in_Prep ** {c = D.Nom} ;
    PrepNP prep np = ss (case <prep.c, np.isPol, np.hasClit> of {
      <D.Nom, True, False> => "en" ++ cited np ;
      _ => governed prep np
      }) ;
    MassNP cn = undetermined (bareNP cn) ;
    UsePN pn = undetermined (Grammar.UsePN pn) ;
    AdvNP np a =
      withForms (\\c => forms np ! c ++ a.s) np ** {isPol = andB np.isPol (notB np.hasClit)} ;

    -- The day of a month is written as a cardinal.
    OrdDigits digits = digitsOrd digits (pre {
      "mais" | "main" | "mair" => BIND ++ "e" ;
      "janvier" | "février" | "mars" | "avril" | "mai" | "juin" | "juillet" | "août" |
      "septembre" | "octobre" | "novembre" | "décembre" => [] ;
      _ => BIND ++ "e"
      }) ;
    OrdSuperl a = case a.isPre of {
      True => Grammar.OrdSuperl a ;
      False => {
        s = \\_ => [] ;
        s2 = \\agr => D.artDef False agr.g agr.n D.Nom ++
          (UseComparA a).s ! D.genNum2Aform agr.g agr.n
        }
      } ;
    AdjOrd ord = Grammar.AdjOrd (ord ** {s = \\a => ord.s ! a ++ ord.s2 ! a}) ;

  oper
    -- The RGL uses isPol for pronouns alone. Here it also marks a phrase without a determiner.
    undetermined : Grammar.NP -> Grammar.NP = \np -> np ** {isPol = True} ;
    ce : Grammar.NP = pronominal (pre {"e" | "é" => "c'" ++ BIND ; _ => "ce"}) ;
}
