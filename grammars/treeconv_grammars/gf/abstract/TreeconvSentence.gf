-- Clauses, sentences, imperatives and embedded sentences.

abstract TreeconvSentence = TreeconvCat ** {

  fun
    PredVP : NP -> VP -> Cl ;                     -- the dog swims
    PredSCVP : SC -> VP -> Cl ;                   -- to swim is fun
    FrontComplDirectVS : NP -> VS -> Utt -> Cl ;  -- "it rains", she says
    SlashVP : NP -> VPSlash -> ClSlash ;          -- she reads _
    SlashPrep : Cl -> Prep -> ClSlash ;           -- she swims in _
    SlashVS : NP -> VS -> SSlash -> ClSlash ;     -- we hope Maria reads _
    AdvSlash : ClSlash -> Adv -> ClSlash ;        -- she reads _ today

    UseCl : Temp -> Pol -> Cl -> S ;               -- she had not swum
    UseQCl : Temp -> Pol -> QCl -> QS ;            -- had she not swum
    UseRCl : Temp -> Pol -> RCl -> RS ;            -- that had not swum
    UseSlash : Temp -> Pol -> ClSlash -> SSlash ;  -- she had not read _
    AdvS : Adv -> S -> S ;                         -- today she swims
    ExtAdvS : Adv -> S -> S ;                      -- if it rains, she swims
    SSubjS : S -> Subj -> S -> S ;                 -- she swims, although it rains
    RelS : S -> RS -> S ;                          -- it snows, which delights us

    MkVPS : Temp -> Pol -> VP -> VPS ;         -- had not swum
    PredVPS : NP -> VPS -> S ;                 -- she swims and will sing
    MkVPI : VP -> VPI ;                        -- to swim
    ComplVPIVV : VV -> VPI -> VP ;             -- want to swim and sing
    MkVPS2 : Temp -> Pol -> VPSlash -> VPS2 ;  -- has read _
    ComplVPS2 : VPS2 -> NP -> VPS ;            -- has read and likes the book

    ImpVP : VP -> Imp ;           -- read the book
    AdvImp : Adv -> Imp -> Imp ;  -- now read the book

    EmbedS : S -> SC ;            -- that she swims
    EmbedQS : QS -> SC ;          -- who swims
    EmbedVP : VP -> SC ;          -- to swim
    EmbedPresPart : VP -> SC ;    -- swimming
    EmbedSSlash : SSlash -> SC ;  -- what she reads
}
