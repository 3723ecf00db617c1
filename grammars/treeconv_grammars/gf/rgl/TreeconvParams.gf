-- The parameters and small helpers that the clauses of all languages share.

resource TreeconvParams = open Prelude in {

  param
    Time = Present | Preterite | SimplePast | Future | Conditional ;

    Position =
        Declarative    -- she has slept
      | Inverted       -- (then) has she slept, ("no",) said John
      | Interrogative  -- has she slept
      | Subordinate    -- (that) she has slept
      | Subjunctive ;  -- (that) she have slept

    Nonfinite =
        Nominal       -- reading (is fun)
      | Adnominal     -- (a reason) to read
      | Simultaneous  -- (she sat) reading
      | Purpose       -- (she came) to read
      | InOrder       -- in order to read
      | Means         -- by reading
      | Lacking ;     -- without reading

  oper
    -- The subject goes after `lead`; an adverb of the whole clause goes before `back`.
    Parts : Type = {lead, front, back : Str} ;
    parts : (lead, front, back : Str) -> Parts = \lead, front, back ->
      {lead = lead ; front = front ; back = back} ;
    joined : Parts -> Str = \p -> p.lead ++ p.front ++ p.back ;

    Months : Type = Str * Str * Str * Str * Str * Str * Str * Str * Str * Str * Str * Str ;
    Weekdays : Type = Str * Str * Str * Str * Str * Str * Str ;

    when : Bool -> Str -> Str = \condition, s -> case condition of {True => s ; False => []} ;
    mark : Str -> Str = \s -> SOFT_BIND ++ s ;
    pause : Str = pre {"," | "." | ";" | ":" => [] ; _ => mark ","} ;  -- not before another mark
    hyphen : Str = BIND ++ "-" ++ BIND ;

    -- A fronted adverb takes the subject's place before the verb.
    verbSecond : Position -> Position = \position ->
      case position of {Declarative => Inverted ; _ => position} ;
}
