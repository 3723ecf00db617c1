-- What goes with the verb in a language whose verbs close the clause: German and Dutch.

resource TreeconvVerbLast = open TreeconvParams in {

  oper
    Fields : Type = {
      pron : Str ;   -- weak pronouns
      adV : Str ;    -- adverbs before the objects
      obj : Str ;    -- up to the last object: negation follows
      adv : Str ;    -- later adverbs and prepositional objects
      pred : Str ;   -- predicatives and particles
      verbs : Str ;  -- the infinitives and participles that the verb governs
      ext : Str      -- what follows the verbs
      } ;

    nothing : Fields = {pron, adV, obj, adv, pred, verbs, ext = []} ;
    merge : Fields -> Fields -> Fields = \x, y -> {
      pron = x.pron ++ y.pron ; adV = y.adV ++ x.adV ; obj = x.obj ++ y.obj ;
      adv = x.adv ++ y.adv ; pred = x.pred ++ y.pred ; verbs = x.verbs ++ y.verbs ;
      ext = x.ext ++ y.ext
      } ;

    -- The adverbs so far stay before the object.
    thenObject : Fields -> Fields -> Fields = \x -> merge (x ** {obj = x.obj ++ x.adv ; adv = []}) ;

    weak : Str -> Fields = \s -> nothing ** {pron = s} ;
    medial : Str -> Fields = \s -> nothing ** {adV = s} ;
    bareObject : Str -> Fields = \s -> nothing ** {obj = s} ;
    adverbial : Str -> Fields = \s -> nothing ** {adv = s} ;
    predicative : Str -> Fields = \s -> nothing ** {pred = s} ;
    extraposed : Str -> Fields = \s -> nothing ** {ext = s} ;

    middleField : Str -> Fields -> Str = \negation, f ->
      f.pron ++ f.adV ++ f.obj ++ negation ++ f.adv ++ f.pred ;

    -- A main clause ends in the `others` of its verbs, a subordinate one in `all`.
    bracket : Position -> (finite, negation, others, all : Str) -> Fields -> Parts =
      \position, finite, negation, others, all, f ->
      let middle : Str = middleField negation f in case position of {
        Declarative => parts [] (finite ++ middle) (others ++ f.ext) ;
        Inverted | Interrogative => parts finite middle (others ++ f.ext) ;
        Subordinate | Subjunctive => parts [] middle (all ++ f.ext)
        } ;

    -- Leaves the place of an object before the negation, given the parts of a clause and of its inversion.
    beforeNegation : Position -> (plain, inverted : Parts) -> Parts = \position, plain, inverted ->
      case position of {
        Declarative => parts [] inverted.lead (inverted.front ++ inverted.back) ;
        _ => parts plain.lead [] (plain.front ++ plain.back)
        } ;
}
