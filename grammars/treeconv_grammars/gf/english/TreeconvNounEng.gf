concrete TreeconvNounEng of TreeconvNoun = TreeconvCatEng **
  open TreeconvResEng, TreeconvVerbResEng, TreeconvMorphoEng in {

  lin
    DetCN det cn = nounNP det.s det.number cn ;
    UsePN pn = plainNP pn.s (third Sg pn.gender) ;
    UsePron pron = pron ;
    MassNP cn = nounNP [] Sg cn ;
    DetNP det = aloneNP det ;
    UseDAP dap = aloneNP dap ;
    DetNPMasc det = aloneNP det ** {agr = third det.number Masc} ;
    DetNPFem det = aloneNP det ** {agr = third det.number Fem} ;
    AdjAsNP ap = plainNP (ap.s ! SgNeut) SgNeut ;
    PredetNP predet np = beforeNP predet.s np ;
    CountNP det np = afterNP (aloneNP det) ("of" ++ np.s ! Acc) ;
    PPartNP np v = afterNP np (v.s ! VPastPart ++ v.particle ++ v.prep) ;
    AdvNP np adv = afterNP np adv.s ;
    ExtAdvNP np adv = afterNP np (comma ++ adv.s) ;
    RelNP np rs = afterNP np (comma ++ rs.s ! np.agr) ;
    ApposNP np other = afterNP np (comma ++ other.s ! Nom) ;
    GenModNP num np cn = nounNP (genitive np Poss ++ num.s) num.number cn ;

    DetQuant quant num =
      let s : Str = quant.s ! num.counted ! num.number ++ num.s in {
        s = s ;
        alone = \\c =>
          case num.counted of {Uncounted => quant.alone ! num.number ! c ++ num.s ; WithCard => s} ;
        number = num.number
        } ;
    DetQuantOrd quant num ord =
      determiner (quant.s ! num.counted ! num.number ++ num.s ++ ord.s) num.number ;
    DetDAP det = det ;
    AdjDAP dap ap = determiner (dap.s ++ ap.s ! third dap.number Neut) dap.number ;
    IndefArt = {
      s = table {Uncounted => table {Sg => indefinite ; Pl => []} ; WithCard => \\_ => []} ;
      alone = table {Sg => \\_ => "one" ; Pl => \\_ => "ones"}
      } ;
    DefArt = {
      s = \\_, _ => "the" ;
      alone = table {Sg => \\_ => "it" ; Pl => table {Nom => "they" ; _ => "them"}}
      } ;
    PossPron pron = {s = \\_, _ => pron.s ! Poss ; alone = \\_, _ => pron.s ! PossAlone} ;
    ReflPossPron = quantifier ("one" ++ bind ++ "'s") ("one" ++ bind ++ "'s") ;
    GenNP np = {s = \\_, _ => genitive np Poss ; alone = \\_, _ => genitive np PossAlone} ;
    ProDrop pron = pron ** {s = table {Nom => [] ; c => pron.s ! c}} ;

    NumSg = {s = [] ; number = Sg ; counted = Uncounted} ;
    NumPl = {s = [] ; number = Pl ; counted = Uncounted} ;
    NumCard card = {s = card.s ; number = card.number ; counted = WithCard} ;
    NumNumeral numeral = {s = numeral.s ! Cardinal ; number = numeral.number} ;
    NumDigits digits = {s = digits.s ! Cardinal ; number = digits.number} ;
    NumDecimal decimal = {s = decimal.s ; number = decimal.number} ;
    AdNum adn card = card ** {s = adn.s ++ card.s} ;
    CardCNCard card cn = {s = card.s ++ cn.s ! Sg ; number = Pl} ;
    OrdNumeral numeral = word (numeral.s ! Ordinal) ;
    OrdDigits digits = word (digits.s ! Ordinal) ;
    OrdSuperl a = word (superlative a) ;
    OrdNumeralSuperl numeral a = word (numeral.s ! Ordinal ++ superlative a) ;

    UseN n = n ;
    UseN2 n = n ;
    ComplN2 n np = afterNoun n (\\_ => n.prep ++ np.s ! Acc) ;
    ComplN3 n np = afterNoun n (\\_ => n.prep ++ np.s ! Acc) ** {prep = n.prep2} ;
    Use2N3 n = n ;
    Use3N3 n = {s = n.s ; gender = n.gender ; plural = n.plural ; prep = n.prep2} ;
    CompoundN modifier n = beforeNoun (modifier.s ! Sg) n ;
    AdjCN ap cn = modified ap cn ;
    AdjAsCN ap = modified ap (noun "one") ;
    RelCN, SubjunctRelCN = \cn, rs -> afterNoun cn (agreeing cn rs.s) ;
    AdvCN cn adv = afterNoun cn (\\_ => adv.s) ;
    SentCN cn sc = afterNoun cn (\\_ => sc.s) ;
    ApposCN cn np = afterNoun cn (\\_ => np.s ! Nom) ;
    PossNP cn np = afterNoun cn (\\_ => "of" ++ np.s ! PossAlone) ;
    PartNP cn np = afterNoun cn (\\_ => "of" ++ np.s ! Acc) ;

  oper
    modified : AdjPhrase -> Noun -> Noun = \ap, cn -> case ap.place of {
      Before => cn ** {s = \\n => agreeing cn ap.s ! n ++ cn.s ! n} ;
      After => afterNoun cn (agreeing cn ap.s)
      } ;
}
