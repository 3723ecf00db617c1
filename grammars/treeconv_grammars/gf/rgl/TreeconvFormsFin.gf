instance TreeconvFormsFin of TreeconvForms =
  open GrammarFin, LexiconFin, ExtendFin, ResFin, (Stem = StemFin), Prelude in {

  oper
    -- The forms that a possessive suffix follows end in a bind, as in the RGL's own nouns.
    plainN s = house_N ** {
      s = table {
        NPossNom _ | NPossGen _ | NPossTransl _ | NPossIllat _ => s ++ BIND ;
        _ => s
        }
      } ;
    plainV s = sleep_V ** {s = \\_ => s} ;
    plainAP s = PositA big_A ** {s = \\_, _ => s} ;
    plainRP s = IdRP ** {s = \\_, _ => s} ;
    plainQS s = lin QS (ss s) ;
    plainPrep s = lin Prep {s = <[], s, \\_ => []> ; c = NPCase Gen} ;
    plainConj first second = and_Conj ** {s1 = first ; s2 = second} ;

    beforeCN s cn = cn ** {s = \\form => s ++ cn.s ! form} ;
    pluralForm cn = linCN (NCase Pl Gen) cn ;
    complement comp = comp.s ! agrP3 Sg ;
    infinitives vpi = vpi.s ! VVInf ! agrP3 Sg ;
    negation pol = case pol.p of {Pos => [] ; Neg => "ei"} ;
    perfect vp = vp ** {
      s = vp.s ** {s = Stem.ollaSVerbForms} ;
      s2 = \\finite, pol, a =>
        vp.s.s ! PastPartAct (AN (NCase (complNumAgr a) Nom)) ++ vp.s2 ! finite ! pol ! a
      } ;

    compoundJoint = BIND ;
    rangeWord = BIND ++ "–" ++ BIND ;

    nonfinite : VP -> InfForm -> Str = Stem.infVP SCNom Pos (agrP3 Sg) ;
}
