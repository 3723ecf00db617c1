instance TreeconvFormsEng of TreeconvForms =
  open GrammarEng, LexiconEng, ExtendEng, ResEng, Prelude in {

  oper
    plainN s = lin N {s = \\_ => cases s "'s" ; g = Neutr} ;
    plainV s = lin V {s = \\_ => s ; p = [] ; isRefl = False} ;
    plainAP s = lin AP {s = \\_ => s ; isPre = False} ;
    plainRP s = IdRP ** {s = \\_ => s} ;
    plainQS s = lin QS {s = \\_ => s} ;
    plainPrep s = in_Prep ** {s = s} ;
    plainConj first second = and_Conj ** {s1 = first ; s2 = second} ;

    beforeCN s cn = cn ** {s = \\n, c => s ++ cn.s ! n ! c} ;
    pluralForm cn = cn.s ! Pl ! Nom ;
    complement comp = comp.s ! agrP3 Sg ;
    infinitives vpi = "to" ++ vpi.s ! VVAux ! agrP3 Sg ;
    negation pol = case pol.p of {CPos => [] ; _ => "not"} ;
    perfect vp = lin VP
      (insertObj (\\a => vp.ad ! a ++ vp.ptp ++ vp.p ++ vp.s2 ! a ++ vp.ext) (predV have_V2)) ;

    compoundJoint = [] ;
    rangeWord = "to" ;

    cases : Str -> Str -> ResEng.Case => Str = \s, clitic ->
      table {Nom => s ; Gen => s ++ BIND ++ clitic} ;
}
