-- Adjective phrases.

abstract TreeconvAdjective = TreeconvCat ** {

  fun
    PositA : A -> AP ;                 -- cold
    UseComparA : A -> AP ;             -- colder
    ComparA : A -> NP -> AP ;          -- colder than ice
    CAdvAP : CAdv -> AP -> NP -> AP ;  -- as cold as ice
    AdjOrd : Ord -> AP ;               -- coldest
    UseA2 : A2 -> AP ;                 -- fond, with no complement
    ComplA2 : A2 -> NP -> AP ;         -- married to John
    ReflA2 : A2 -> AP ;                -- married to himself
    AdAP : AdA -> AP -> AP ;           -- too cold
    AdvAP : AP -> Adv -> AP ;          -- cold at night
    SentAP : AP -> SC -> AP ;          -- ready to leave
    CompoundAP : N -> A -> AP ;        -- ice cold
}
