-- The categories that the other modules share. All have the names of the Resource Grammar
-- Library (RGL).

abstract TreeconvCat = {

  cat
    Text ;     -- I sleep. Do you?
    Phr ;      -- so sit down, Maria
    Utt ;      -- sit down
    Voc ;      -- , Maria
    PConj ;    -- so
    Interj ;   -- oops

    Temp ;     -- past and anterior: had slept
    Tense ;    -- present, past, future or conditional
    Ant ;      -- with or without the perfect
    Pol ;      -- affirmed or denied

    S ;        -- she slept
    QS ;       -- did she sleep
    RS ;       -- that slept
    SC ;       -- that it snows, to swim
    Cl ;       -- a clause before it has tense and polarity: it snows
    QCl ;      -- does she sleep
    RCl ;      -- that sleeps
    ClSlash ;  -- a clause with a gap: we rely on _
    SSlash ;   -- we relied on _
    Imp ;      -- look at it

    VP ;       -- read the book
    VPSlash ;  -- give _ to her
    Comp ;     -- what follows the copula: warm
    VPS ;      -- a finite verb phrase: has not slept
    VPI ;      -- an infinitive: to swim
    VPS2 ;     -- has read _

    NP ;       -- the old book
    RNP ;      -- a noun phrase bound by the subject: her own book
    CN ;       -- old book
    Pron ;     -- we
    Det ;      -- these three
    DAP ;      -- the three old
    Predet ;   -- even
    Quant ;    -- this, these
    Num ;      -- singular, plural or a cardinal
    Card ;     -- about three
    Ord ;      -- third
    Numeral ;  -- twenty-one
    Digits ;   -- 1,024
    Decimal ;  -- -47.5
    Symb ;     -- H2O

    AP ;       -- rather tired
    Adv ;      -- under the bridge
    AdV ;      -- an adverb before the verb: always
    AdA ;      -- rather
    AdN ;      -- at least
    CAdv ;     -- less ... than

    IP ;       -- which book
    IAdv ;     -- how
    IComp ;    -- how old (is she)
    IDet ;     -- which three
    IQuant ;   -- what, whose
    RP ;       -- that, whose author

    Conj ;     -- nor
    Subj ;     -- unless
    Prep ;     -- under

    V ;        -- swim
    V2 ;       -- read (it)
    V3 ;       -- give (her) (it)
    VV ;       -- want (to sleep)
    VS ;       -- say (that she sleeps)
    VQ ;       -- know (who swims)
    VA ;       -- become (old)
    V2V ;      -- urge (us) (to swim)
    V2S ;      -- tell (us) (that it snows)
    V2Q ;      -- ask (us) (who swims)
    V2A ;      -- wipe (it) (clean)
    A ;        -- tired
    A2 ;       -- fond (of dogs)
    N ;        -- book
    N2 ;       -- author (of the book)
    N3 ;       -- flight (from Oslo) (to Rome)
    PN ;       -- Oslo
}
