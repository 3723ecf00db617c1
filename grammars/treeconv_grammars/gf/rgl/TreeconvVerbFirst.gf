-- What goes with the verb in a language whose complements follow it.

resource TreeconvVerbFirst = {

  oper
    Fields : Type = {
      pron : Str ;  -- clitics and weak pronouns
      adV : Str ;   -- adverbs at the finite verb
      rest : Str    -- all else, in order of application
      } ;

    nothing : Fields = {pron, adV, rest = []} ;
    merge : Fields -> Fields -> Fields = \x, y ->
      {pron = x.pron ++ y.pron ; adV = y.adV ++ x.adV ; rest = x.rest ++ y.rest} ;
    thenObject : Fields -> Fields -> Fields = merge ;

    weak : Str -> Fields = \s -> nothing ** {pron = s} ;
    medial : Str -> Fields = \s -> nothing ** {adV = s} ;
    adverbial : Str -> Fields = \s -> nothing ** {rest = s} ;
    predicative, extraposed : Str -> Fields = adverbial ;
}
