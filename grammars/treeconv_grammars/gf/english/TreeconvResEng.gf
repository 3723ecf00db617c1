-- Parameters and small operations that all English modules share.

resource TreeconvResEng = {

  param
    Number = Sg | Pl ;
    -- pgf tries values in order when it linearizes, so the frequent ones come first.
    Gender = Neut | Masc | Fem ;

    -- What reflexives and relative pronouns distinguish. Verbs distinguish less: see VerbAgr.
    Agr = SgNeut | PlNeut | Sg1 | Sg2 | SgMasc | SgFem | Pl1 | Pl2 | PlHuman ;

    -- Only pronouns have four forms: I, me, my, mine. Other phrases repeat the accusative in the
    -- last two, and the function that needs a genitive adds the clitic, as a word of its own.
    Case = Nom | Acc | Poss | PossAlone ;
    Clitic = ApostropheS | Apostrophe | NoClitic ;

    PluralEnd = InS | NotInS ;
    Place = Before | After ;  -- of an adjective phrase, as to its noun
    AForm = Posit | Compar | Superl | Adverb ;
    Comparison = ByEnding | ByMore ;
    CardOrd = Cardinal | Ordinal ;
    Counted = Uncounted | WithCard ;
    QForm = Direct | Indirect ;
    RCase = Plain | AfterPrep ;

  oper
    Word : Type = {s : Str} ;
    word : Str -> Word = \s -> {s = s} ;

    bind : Str = Predef.BIND ;
    punct : Str -> Str = \mark -> Predef.SOFT_BIND ++ mark ;
    comma : Str = punct "," ;
    quoted : Str -> Str = \s -> "\"" ++ Predef.SOFT_BIND ++ s ++ punct "\"" ;

    -- The first alternative that begins the next word decides.
    indefinite : Str = pre {
      "unin" | "unim" | "hour" | "honest" | "honor" | "honour" | "heir" => "an" ;
      "uni" | "Uni" | "use" | "Use" | "usu" | "usa" | "ut" | "ur" | "eu" | "Eu" | "one" | "once"
        => "a" ;
      "a" | "e" | "i" | "o" | "u" | "A" | "E" | "I" | "O" | "8" => "an" ;
      _ => "a"
      } ;

    third : Number -> Gender -> Agr = \n, g -> case <n, g> of {
      <Sg, Masc> => SgMasc ; <Sg, Fem> => SgFem ; <Sg, Neut> => SgNeut ;
      <Pl, Neut> => PlNeut ; <Pl, _> => PlHuman
      } ;
    numberOf : Agr -> Number = \a -> case a of {Pl1 | Pl2 | PlHuman | PlNeut => Pl ; _ => Sg} ;
    thirdLike : Agr -> Agr = \a -> third (numberOf a) Neut ;

    reflexive : Agr => Str = table {
      Sg1 => "myself" ; Sg2 => "yourself" ; SgMasc => "himself" ; SgFem => "herself" ;
      SgNeut => "itself" ; Pl1 => "ourselves" ; Pl2 => "yourselves" ; _ => "themselves"
      } ;
    possessive : Agr => Str = table {
      Sg1 => "my" ; Sg2 | Pl2 => "your" ; SgMasc => "his" ; SgFem => "her" ;
      SgNeut => "its" ; Pl1 => "our" ; _ => "their"
      } ;

    Noun : Type = {s : Number => Str ; gender : Gender ; plural : PluralEnd} ;
    NounPhrase : Type = {s : Case => Str ; agr : Agr ; clitic : Clitic} ;
    Determiner : Type = {s : Str ; alone : Case => Str ; number : Number} ;
    Adjective : Type = {s : AForm => Str ; comparison : Comparison} ;
    AdjPhrase : Type = {s : Agr => Str ; place : Place} ;

    beforeNoun : Str -> Noun -> Noun = \x, cn -> cn ** {s = \\n => x ++ cn.s ! n} ;
    afterNoun : Noun -> (Number => Str) -> Noun = \cn, x ->
      {s = \\n => cn.s ! n ++ x ! n ; gender = cn.gender ; plural = NotInS} ;
    agreeing : Noun -> (Agr => Str) -> Number => Str = \cn, x -> \\n => x ! third n cn.gender ;

    plainNP : Str -> Agr -> NounPhrase = \s, a -> {s = \\_ => s ; agr = a ; clitic = ApostropheS} ;
    nounNP : Str -> Number -> Noun -> NounPhrase = \det, n, cn -> {
      s = \\_ => det ++ cn.s ! n ;
      agr = third n cn.gender ;
      clitic = case n of {
        Sg => ApostropheS ;
        Pl => case cn.plural of {InS => Apostrophe ; NotInS => ApostropheS}
        }
      } ;
    aloneNP : Determiner -> NounPhrase = \det ->
      {s = det.alone ; agr = third det.number Neut ; clitic = ApostropheS} ;
    beforeNP : Str -> NounPhrase -> NounPhrase = \x, np -> np ** {s = \\c => x ++ np.s ! c} ;
    afterNP : NounPhrase -> Str -> NounPhrase = \np, x -> {
      s = table {Nom => np.s ! Nom ++ x ; _ => np.s ! Acc ++ x} ;
      agr = np.agr ;
      clitic = ApostropheS
      } ;
    genitive : NounPhrase -> Case -> Str = \np, c -> np.s ! c ++ case np.clitic of {
      NoClitic => [] ; Apostrophe => bind ++ "'" ; ApostropheS => bind ++ "'s"
      } ;

    determiner : Str -> Number -> Determiner = \s, n -> {s = s ; alone = \\_ => s ; number = n} ;

    comparative : Adjective -> Str = \a ->
      case a.comparison of {ByEnding => a.s ! Compar ; ByMore => "more" ++ a.s ! Posit} ;
    superlative : Adjective -> Str = \a ->
      case a.comparison of {ByEnding => a.s ! Superl ; ByMore => "most" ++ a.s ! Posit} ;
    plainAP : Str -> Place -> AdjPhrase = \s, p -> {s = \\_ => s ; place = p} ;
    beforeAP : Str -> AdjPhrase -> AdjPhrase = \x, ap -> ap ** {s = \\a => x ++ ap.s ! a} ;
    afterAP : AdjPhrase -> Str -> AdjPhrase = \ap, x -> {s = \\a => ap.s ! a ++ x ; place = After} ;
}
