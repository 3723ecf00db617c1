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
    QuestIComp : IComp -> NP -> QCl ;              -- how are you
    SQuestVPS : NP -> VPS -> QS ;                  -- does she swim and sing
    QuestVPS : IP -> VPS -> QS ;                   -- who swims and has sung

    QuestQVP : IP -> QVP -> QCl ;          -- which child reads what
    ComplSlashIP : VPSlash -> IP -> QVP ;  -- read what
    AdvQVP : VP -> IAdv -> QVP ;           -- swim how
    AddAdvQVP : QVP -> IAdv -> QVP ;       -- read what when

    IdetCN : IDet -> CN -> IP ;          -- how many dogs
    IdetIP : IDet -> IP ;                -- which three
    IdetQuant : IQuant -> Num -> IDet ;  -- which three
    GenIP : IP -> IQuant ;               -- which dog's
    GenModIP : Num -> IP -> CN -> IP ;   -- whose dogs
    AdvIP : IP -> Adv -> IP ;            -- what on the shelf
    PrepIP : Prep -> IP -> IAdv ;        -- under which bridge
    AdvIAdv : IAdv -> Adv -> IAdv ;      -- when during the night
    IAdvAdv : Adv -> IAdv ;              -- how far
    CompIAdv : IAdv -> IComp ;           -- how (are you)
    CompIP : IP -> IComp ;               -- which dog (is yours)
    ICompAP : AP -> IComp ;              -- how old (is she)
}
