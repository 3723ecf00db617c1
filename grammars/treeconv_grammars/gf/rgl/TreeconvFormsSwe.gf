instance TreeconvFormsSwe of TreeconvForms =
  open GrammarSwe, LexiconSwe, ExtendSwe, CommonScand, (X = ParamX), Prelude in {

  oper
    plainN s = boy_N ** {s = \\_, _ => table {Nom => s ; Gen => s ++ BIND ++ "s"} ; co = s} ;
    plainV s = sleep_V ** {s = \\_ => s} ;
    plainAP s = lin AP {s = \\_ => s ; isPre = False} ;
    plainRP s = IdRP ** {s = \\_, _, _ => s} ;
    plainQS s = lin QS {s = \\_ => s} ;
    plainPrep s = lin Prep (ss s) ;
    plainConj first second = and_Conj ** {s1 = first ; s2 = second} ;

    beforeCN s cn = cn ** {s = \\n, d, c => s ++ cn.s ! n ! d ! c} ;
    pluralForm cn = cn.s ! X.Sg ! DIndef ! Nom ;  -- compounds have no plural modifiers
    complement comp = comp.s ! agrUSgP3 ;
    infinitives vpi = (EmbedVP (ExtendSwe.ComplVPIVV (can_VV ** {s = \\_ => []}) vpi)).s ;
    negation pol = case pol.p of {X.Pos => [] ; X.Neg => "inte"} ;
    perfect vp =
      let
        forms = vp.s ! Act ! VPFinite SPres X.Anter ;
        supine : Agr => Str = \\a => forms.inf ++ vp.n1 ! a ++ vp.n2 ! a ++ vp.a2 ++ vp.ext ;
        adverbs : Str = (forms.a1 ! X.Pos ! agrUSgP3).p1 ++ (forms.a1 ! X.Pos ! agrUSgP3).p2
      in AdVVP (lin AdV (ss adverbs)) (lin VP (insertObj supine (UseV (lin V have_V2)))) ;

    compoundJoint = BIND ;
    rangeWord = "till" ;
}
