-- Clauses that modify a noun, and the words that open them.

abstract TreeconvRelative = TreeconvCat ** {

  fun
    RelVP : RP -> VP -> RCl ;                    -- that swims
    RelVPS : RP -> VPS -> RS ;                   -- that swims and has sung
    RelSlash : RP -> ClSlash -> RCl ;            -- in which she swims
    PiedPipingRelSlash : RP -> ClSlash -> RCl ;  -- in which she swims
    StrandRelSlash : RP -> ClSlash -> RCl ;      -- that she swims in
    EmptyRelSlash : ClSlash -> RCl ;             -- (the lake) she swims in
    RelCl : Cl -> RCl ;                          -- such that she swims

    IdRP : RP ;                       -- (the dog) that (barks)
    FunRP : Prep -> NP -> RP -> RP ;  -- the roof of which
    GenRP : Num -> CN -> RP ;         -- whose roof
}
