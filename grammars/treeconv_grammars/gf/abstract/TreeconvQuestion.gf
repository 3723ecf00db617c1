-- Questions and interrogative phrases.

abstract TreeconvQuestion = TreeconvCat ** {

  cat
    QVP ;  -- a verb phrase with a question word in place: read what

  fun
    QuestCl : Cl -> QCl ;                          -- does she swim
    QuestVP : IP -> VP -> QCl ;                    -- who swims
    QuestSlash : IP -> ClSlash -> QCl ;            -- what does she read
    StrandQuestSlash : IP -> ClSlash -> QCl ;      -- what does she swim in
    PiedPipingQuestSlash : IP -> ClSlash -> QCl ;  -- in what does she swim
    QuestIAdv : IAdv -> Cl -> QCl ;                -- where does she swim
    QuestIComp : IComp -> NP -> QCl ;              -- where is she
    SQuestVPS : NP -> VPS -> QS ;                  -- does she swim and sing
    QuestVPS : IP -> VPS -> QS ;                   -- who swims and has sung

    QuestQVP : IP -> QVP -> QCl ;          -- who reads what
    ComplSlashIP : VPSlash -> IP -> QVP ;  -- read what
    AdvQVP : VP -> IAdv -> QVP ;           -- swim where
    AddAdvQVP : QVP -> IAdv -> QVP ;       -- read what where

    IdetCN : IDet -> CN -> IP ;          -- how many dogs
    IdetIP : IDet -> IP ;                -- how many
    IdetQuant : IQuant -> Num -> IDet ;  -- which three
    GenIP : IP -> IQuant ;               -- whose
    GenModIP : Num -> IP -> CN -> IP ;   -- whose dogs
    AdvIP : IP -> Adv -> IP ;            -- who in Paris
    PrepIP : Prep -> IP -> IAdv ;        -- with whom
    AdvIAdv : IAdv -> Adv -> IAdv ;      -- where in Paris
    IAdvAdv : Adv -> IAdv ;              -- how far
    CompIAdv : IAdv -> IComp ;           -- where (is she)
    CompIP : IP -> IComp ;               -- who (is she)
    ICompAP : AP -> IComp ;              -- how old (is she)
}
