-- Backups keep the words that no rule took, beside the phrase they depend on.
-- These functions, and no others, have "Backup" in their names.

abstract TreeconvBackup = TreeconvCat ** {

  cat
    Backup ;  -- words that the tree does not interpret

  fun
    PhrBackup : Phr -> Backup ;        -- [ but it rains ]
    UttBackup : Utt -> Backup ;        -- [ it rains ]
    SBackup : S -> Backup ;            -- [ it rains ]
    QSBackup : QS -> Backup ;          -- [ who swims ]
    RSBackup : RS -> Backup ;          -- [ that swims ]
    NPBackup : NP -> Backup ;          -- [ the dog ]
    CNBackup : CN -> Backup ;          -- [ dog ]
    APBackup : AP -> Backup ;          -- [ cold ]
    AdvBackup : Adv -> Backup ;        -- [ outside ]
    AdVBackup : AdV -> Backup ;        -- [ seldom ]
    AdABackup : AdA -> Backup ;        -- [ rather ]
    VPBackup : VP -> Backup ;          -- [ swim ]
    VPSBackup : VPS -> Backup ;        -- [ has swum ]
    DetBackup : Det -> Backup ;        -- [ several ]
    CardBackup : Card -> Backup ;      -- [ three ]
    PrepBackup : Prep -> Backup ;      -- [ under ]
    SubjBackup : Subj -> Backup ;      -- [ unless ]
    ConjBackup : Conj -> Backup ;      -- [ nor ]
    InterjBackup : Interj -> Backup ;  -- [ oops ]
    IPBackup : IP -> Backup ;          -- [ whoever ]
    IAdvBackup : IAdv -> Backup ;      -- [ how ]
    SCBackup : SC -> Backup ;          -- [ to swim ]
    StringBackup : String -> Backup ;  -- [ word ]
    PunctBackup : String -> Backup ;   -- a punctuation mark, without brackets

    BackupBeforeText : Backup -> Text -> Text ;        -- [ x ] it rains.
    BackupBeforePhr : Backup -> Phr -> Phr ;           -- [ x ] but it rains
    BackupBeforeUtt : Backup -> Utt -> Utt ;           -- [ x ] it rains
    BackupBeforeS : Backup -> S -> S ;                 -- [ x ] it rains
    BackupBeforeQS : Backup -> QS -> QS ;              -- [ x ] who swims
    BackupBeforeRS : Backup -> RS -> RS ;              -- [ x ] that swims
    BackupBeforeCl : Backup -> Cl -> Cl ;              -- [ x ] it rains
    BackupBeforeNP : Backup -> NP -> NP ;              -- [ x ] the dog
    BackupBeforeCN : Backup -> CN -> CN ;              -- [ x ] dog
    BackupBeforeAP : Backup -> AP -> AP ;              -- [ x ] cold
    BackupBeforeAdv : Backup -> Adv -> Adv ;           -- [ x ] here
    BackupBeforeAdV : Backup -> AdV -> AdV ;           -- [ x ] always
    BackupBeforeAdA : Backup -> AdA -> AdA ;           -- [ x ] very
    BackupBeforeVP : Backup -> VP -> VP ;              -- [ x ] swim
    BackupBeforeVPS : Backup -> VPS -> VPS ;           -- [ x ] has swum
    BackupBeforeImp : Backup -> Imp -> Imp ;           -- [ x ] swim
    BackupBeforeComp : Backup -> Comp -> Comp ;        -- [ x ] cold
    BackupBeforeDet : Backup -> Det -> Det ;           -- [ x ] these
    BackupBeforeCard : Backup -> Card -> Card ;        -- [ x ] three
    BackupBeforeIP : Backup -> IP -> IP ;              -- [ x ] who
    BackupBeforeIAdv : Backup -> IAdv -> IAdv ;        -- [ x ] why
    BackupBeforeSC : Backup -> SC -> SC ;              -- [ x ] to swim
    BackupBeforeInterj : Backup -> Interj -> Interj ;  -- [ x ] alas
    BackupBeforePrep : Backup -> Prep -> Prep ;        -- [ x ] under
    BackupBeforeSubj : Backup -> Subj -> Subj ;        -- [ x ] because
    BackupBeforeConj : Backup -> Conj -> Conj ;        -- [ x ] and
    BackupBeforeBackup : Backup -> Backup -> Backup ;  -- [ x ] [ y ]

    BackupAfterText : Text -> Backup -> Text ;        -- it rains. [ x ]
    BackupAfterPhr : Phr -> Backup -> Phr ;           -- but it rains [ x ]
    BackupAfterUtt : Utt -> Backup -> Utt ;           -- it rains [ x ]
    BackupAfterS : S -> Backup -> S ;                 -- it rains [ x ]
    BackupAfterQS : QS -> Backup -> QS ;              -- who swims [ x ]
    BackupAfterRS : RS -> Backup -> RS ;              -- that swims [ x ]
    BackupAfterCl : Cl -> Backup -> Cl ;              -- it rains [ x ]
    BackupAfterNP : NP -> Backup -> NP ;              -- the dog [ x ]
    BackupAfterCN : CN -> Backup -> CN ;              -- dog [ x ]
    BackupAfterAP : AP -> Backup -> AP ;              -- cold [ x ]
    BackupAfterAdv : Adv -> Backup -> Adv ;           -- here [ x ]
    BackupAfterAdV : AdV -> Backup -> AdV ;           -- always [ x ]
    BackupAfterAdA : AdA -> Backup -> AdA ;           -- very [ x ]
    BackupAfterVP : VP -> Backup -> VP ;              -- swim [ x ]
    BackupAfterVPS : VPS -> Backup -> VPS ;           -- has swum [ x ]
    BackupAfterImp : Imp -> Backup -> Imp ;           -- swim [ x ]
    BackupAfterComp : Comp -> Backup -> Comp ;        -- cold [ x ]
    BackupAfterDet : Det -> Backup -> Det ;           -- these [ x ]
    BackupAfterCard : Card -> Backup -> Card ;        -- three [ x ]
    BackupAfterIP : IP -> Backup -> IP ;              -- who [ x ]
    BackupAfterIAdv : IAdv -> Backup -> IAdv ;        -- why [ x ]
    BackupAfterSC : SC -> Backup -> SC ;              -- to swim [ x ]
    BackupAfterInterj : Interj -> Backup -> Interj ;  -- alas [ x ]
    BackupAfterPrep : Prep -> Backup -> Prep ;        -- under [ x ]
    BackupAfterSubj : Subj -> Backup -> Subj ;        -- because [ x ]
    BackupAfterConj : Conj -> Backup -> Conj ;        -- and [ x ]
    BackupAfterBackup : Backup -> Backup -> Backup ;  -- [ y ] [ x ]
}
