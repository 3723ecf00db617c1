-- Inflection, for the lexicon and the string functions.

resource TreeconvMorphoEng = open TreeconvResEng, TreeconvVerbResEng in {

  oper
    withS : Str -> Str = \w -> case w of {
      _ + ("s" | "sh" | "ch" | "x" | "z" | "go" | "do") => w + "es" ;
      _ + ("ay" | "ey" | "oy" | "uy") => w + "s" ;
      stem + "y" => stem + "ies" ;
      _ => w + "s"
      } ;

    -- The stem before an ending in e: lov-ed, dri-er.
    beforeE : Str -> Str = \w -> case w of {
      stem + "e" => stem ;
      _ + ("ay" | "ey" | "oy") => w ;
      stem + "y" => stem + "i" ;
      _ => w
      } ;
    doubled : Str -> Str = \w -> case w of {_ + last@? => w + last} ;

    withIng : Str -> Str = \w -> case w of {
      stem + "ie" => stem + "ying" ;
      _ + "ee" => w + "ing" ;
      stem + "e" => stem + "ing" ;
      _ => w + "ing"
      } ;
    withLy : Str -> Str = \w -> case w of {
      stem + "ble" => stem + "bly" ;
      _ + "ll" => w + "y" ;
      stem + "y" => stem + "ily" ;
      _ => w + "ly"
      } ;

    nounForms : Str -> Str -> PluralEnd -> Noun = \sg, pl, end ->
      {s = table {Sg => sg ; Pl => pl} ; gender = Neut ; plural = end} ;
    noun : Str -> Noun = \sg -> nounForms sg (withS sg) InS ;
    irregNoun : Str -> Str -> Noun = \sg, pl ->
      nounForms sg pl (case pl of {_ + "s" => InS ; _ => NotInS}) ;
    male : Noun -> Noun = \n -> n ** {gender = Masc} ;
    female : Noun -> Noun = \n -> n ** {gender = Fem} ;

    adjectiveForms : (posit, compar, superl, adverb : Str) -> Adjective =
      \posit, compar, superl, adverb -> {
        s = table {Posit => posit ; Compar => compar ; Superl => superl ; Adverb => adverb} ;
        comparison = ByEnding
        } ;
    moreForms : (posit, adverb : Str) -> Adjective = \posit, adverb ->
      {s = table {Adverb => adverb ; _ => posit} ; comparison = ByMore} ;
    adjective : Str -> Adjective = \w ->
      adjectiveForms w (beforeE w + "er") (beforeE w + "est") (withLy w) ;
    doublingAdjective : Str -> Adjective = \w ->
      adjectiveForms w (doubled w + "er") (doubled w + "est") (withLy w) ;
    longAdjective : Str -> Adjective = \w -> moreForms w (withLy w) ;

    allForms : (inf, pres, past, pastPart, presPart : Str) -> Verb =
      \inf, pres, past, pastPart, presPart -> {
        s = table {
          VInf => inf ; VPres => pres ; VPast => past ; VPastPart => pastPart ;
          VPresPart => presPart
          } ;
        particle = []
        } ;
    irregVerb : (inf, past, pastPart : Str) -> Verb = \inf, past, pastPart ->
      allForms inf (withS inf) past pastPart (withIng inf) ;
    doublingIrregVerb : (inf, past, pastPart : Str) -> Verb = \inf, past, pastPart ->
      allForms inf (withS inf) past pastPart (doubled inf + "ing") ;
    verb : Str -> Verb = \w -> irregVerb w (beforeE w + "ed") (beforeE w + "ed") ;
    doublingVerb : Str -> Verb = \w -> doublingIrregVerb w (doubled w + "ed") (doubled w + "ed") ;
    phrasal : Verb -> Str -> Verb = \v, particle -> {s = v.s ; particle = particle} ;

    prepositional : Verb -> Str -> Verb ** {prep : Str} = \v, prep -> v ** {prep = prep} ;
    transitive : Verb -> Verb ** {prep : Str} = \v -> prepositional v [] ;
    ditransitive : Verb -> Str -> Str -> Verb ** {prep, prep2 : Str} = \v, prep, prep2 ->
      v ** {prep = prep ; prep2 = prep2} ;
    governing : Verb -> VVKind -> VerbVerb = \v, kind ->
      {s = verbForms v ; particle = v.particle ; kind = kind} ;

    pronoun : (nom, acc, poss, alone : Str) -> Agr -> NounPhrase = \nom, acc, poss, alone, a -> {
      s = table {Nom => nom ; Acc => acc ; Poss => poss ; PossAlone => alone} ;
      agr = a ;
      clitic = NoClitic
      } ;

    Quantifier : Type = {s : Counted => Number => Str ; alone : Number => Case => Str} ;
    quantifier : (sg, pl : Str) -> Quantifier = \sg, pl ->
      let forms : Number => Str = table {Sg => sg ; Pl => pl}
      in {s = \\_ => forms ; alone = \\n, _ => forms ! n} ;

    Conjunction : Type = {first, s : Str ; number : Number} ;
    conjunction : (first, s : Str) -> Number -> Conjunction = \first, s, n ->
      {first = first ; s = s ; number = n} ;
    conjoined : Conjunction -> Str -> Str -> Str = \conj, x, y -> conj.first ++ x ++ conj.s ++ y ;
}
