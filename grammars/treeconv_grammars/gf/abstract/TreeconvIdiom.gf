-- Constructions whose form differs much between languages.

abstract TreeconvIdiom = TreeconvCat ** {

  fun
    ImpersCl : VP -> Cl ;        -- it rains
    GenericCl : VP -> Cl ;       -- one swims
    CleftNP : NP -> RS -> Cl ;   -- it is John that swims
    CleftAdv : Adv -> S -> Cl ;  -- it is here that she swims
    AdvIsNP : Adv -> NP -> Cl ;  -- here is the dog

    ExistNP : NP -> Cl ;             -- there is a dog
    ExistNPAdv : NP -> Adv -> Cl ;   -- there is a dog in the garden
    ExistCN : CN -> Cl ;             -- there is a dog
    ExistMassCN : CN -> Cl ;         -- there is milk
    ExistPluralCN : CN -> Cl ;       -- there are dogs
    ExistsNP : NP -> Cl ;            -- there exists a cure
    ExistIP : IP -> QCl ;            -- which dogs are there
    ExistIPAdv : IP -> Adv -> QCl ;  -- which dogs are there in the garden

    ImpPl1 : VP -> Utt ;       -- let's swim
    ImpP3 : NP -> VP -> Utt ;  -- let John swim

    SelfAdvVP : VP -> VP ;  -- swim herself
    SelfAdVVP : VP -> VP ;  -- herself swim
    SelfNP : NP -> NP ;     -- the queen herself
}
