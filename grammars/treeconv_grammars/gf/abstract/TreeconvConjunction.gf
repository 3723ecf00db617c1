-- Coordination. Each list category [C] comes with two functions:
-- BaseC : C -> C -> [C] and ConsC : C -> [C] -> [C].

abstract TreeconvConjunction = TreeconvCat ** {

  cat
    [S] {2} ;
    [RS] {2} ;
    [NP] {2} ;
    [CN] {2} ;
    [AP] {2} ;
    [Adv] {2} ;
    [AdV] {2} ;
    [IAdv] {2} ;
    [DAP] {2} ;
    [Comp] {2} ;
    [Imp] {2} ;
    [VPS] {2} ;
    [VPI] {2} ;
    [VPS2] {2} ;

  fun
    ConjS : Conj -> [S] -> S ;           -- it rains and she swims
    ConjRS : Conj -> [RS] -> RS ;        -- that swims and that she likes
    ConjNP : Conj -> [NP] -> NP ;        -- John, the dog and I
    ConjCN : Conj -> [CN] -> CN ;        -- cat or dog
    ConjAP : Conj -> [AP] -> AP ;        -- cold and wet
    ConjAdv : Conj -> [Adv] -> Adv ;     -- here and now
    ConjAdV : Conj -> [AdV] -> AdV ;     -- always or never
    ConjIAdv : Conj -> [IAdv] -> IAdv ;  -- where and when
    ConjDet : Conj -> [DAP] -> Det ;     -- the big and the small
    ConjComp : Conj -> [Comp] -> Comp ;  -- (be) old and a king
    ConjImp : Conj -> [Imp] -> Imp ;     -- come and swim
    ConjVPS : Conj -> [VPS] -> VPS ;     -- swims and has sung
    ConjVPI : Conj -> [VPI] -> VPI ;     -- to swim and sing
    ConjVPS2 : Conj -> [VPS2] -> VPS2 ;  -- has read and likes _
}
