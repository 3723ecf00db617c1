-- Constructions that the RGL lacks: at most 70 functions, each for one construction.

abstract TreeconvExtra = TreeconvCat, TreeconvNumeral ** {

  fun
    -- Nouns and numbers
    CompoundCN : CN -> CN -> CN ;              -- high school student
    PluralCompoundCN : CN -> CN -> CN ;        -- sales tax
    NameCN : NP -> CN -> CN ;                  -- Bush administration
    AmountCN : NP -> CN -> CN ;                -- $ 5 million contract
    ProperCN : PN -> CN ;                      -- (the) New York Times
    PostAdjCN : CN -> AP -> CN ;               -- people present
    PostAdjNP : NP -> AP -> NP ;               -- something new
    NumberedNP : NP -> Card -> NP ;            -- May 5, Apollo 11
    CurrencyNP : Symb -> Card -> NP ;          -- $ 5 million
    FreeRelNP : QS -> NP ;                     -- what she did
    RangeCard : Card -> Card -> Card ;         -- 3 to 5
    ConjCard : Conj -> Card -> Card -> Card ;  -- two or three
    LargeNumeral : Sub1000000000000 -> Numeral ;  -- two million, which the RGL's num does not take
    AdjNumDet : Quant -> AP -> Card -> Det ;      -- the past two (years)

    -- Adjectives and adverbs
    MeasureAP : NP -> AP -> AP ;       -- a bit late
    CompoundPartAP : NP -> AP -> AP ;  -- Boston based
    NominalAP : NP -> AP ;             -- (become) chairman
    BareNPAdv : NP -> Adv ;            -- (come) next week
    MeasureAdv : NP -> Adv -> Adv ;    -- two years ago
    AdvAdv : Adv -> Adv -> Adv ;       -- away from home
    PrepAdv : Prep -> Adv -> Adv ;     -- until recently
    PrepAP : Prep -> AP -> Adv ;       -- (count) as good
    DepictiveAdv : AP -> Adv ;         -- asked about it (, he left)
    SubjAP : Subj -> AP -> Adv ;       -- if possible
    AbsoluteAdv : NP -> Comp -> Adv ;  -- with prices rising
    PurposeSC : SC -> Adv ;            -- for him to see
    ParentheticalAdv : Utt -> Adv ;    -- (it is) I think (good)
    MedialAdV : Adv -> AdV ;           -- (has) in part (failed)

    -- Verb phrases
    SlashBareV2V : V2V -> VP -> VPSlash ;  -- let _ go
    SlashV2VPI : V2V -> VPI -> VPSlash ;   -- ask _ to eat and drink
    SlashBareV2VPI : V2V -> VPI -> VPSlash ;  -- let _ eat and drink
    ComplBareVV : VV -> VP -> VP ;         -- help clean
    AdvVS : VS -> Adv -> VS ;              -- say yesterday (that it rains)
    PerfectVP : VP -> VP ;                 -- (to) have gone
    NegVP : VP -> VP ;                     -- not going
    EllipticVV : VV -> VP ;                -- (I) can
    EllipticVP : VP ;                      -- (I) do, (I) will, (I) have
    EmphaticPol : Pol ;                    -- (I) do (like it)
    SharedVPS : Temp -> Pol -> VP -> VPS ;  -- (did not sing or) dance: the auxiliary is unspoken
    ConjV2 : Conj -> V2 -> V2 -> V2 ;       -- (to) shape and support (it)

    -- Clauses
    ForToSC : NP -> VP -> SC ;                  -- for him to go
    EmbedVPI : VPI -> SC ;                      -- to go and see
    ExtraposedCl : VP -> SC -> Cl ;             -- it helps to ask
    ExistVVNP : VV -> NP -> Cl ;                -- there may be a way
    InvertedDirectVS : NP -> VS -> Utt -> Cl ;  -- "it rains", said John
    RelIAdv : IAdv -> Cl -> RCl ;               -- (the place) where we met
    ContactRelCl : Cl -> RCl ;                  -- (the day) we met
    InfIAdvQS : IAdv -> VP -> QS ;              -- how to go
    InfSlashQS : IP -> VPSlash -> QS ;          -- what to do
    GappedS : NP -> Comp -> S ;                 -- (John ate fish and) Maria rice

    -- Utterances
    ParataxisUtt : Utt -> Utt -> Utt ;      -- it rains, I stay
    ConjUtt : Conj -> Utt -> Utt -> Utt ;   -- it rains but can you come
    InterjUtt : Interj -> Utt -> Utt ;      -- oops, it broke
    UttThenInterj : Utt -> Interj -> Utt ;  -- I sleep lol
    VocUtt : NP -> Utt -> Utt ;             -- John, come
    TopicUtt : NP -> Utt -> Utt ;           -- that dog, it bites
    AdvUtt : Adv -> Utt -> Utt ;            -- so can you come
    AsyndeticConj : Conj ;                  -- (cold), (wet)
}
