-- The categories that the other modules share. All have the names of the Resource Grammar
-- Library (RGL).

abstract TreeconvCat = {

  cat
    Text ;     -- I sleep. Do you?
    Phr ;      -- but come here, John
    Utt ;      -- come here
    Voc ;      -- , John
    PConj ;    -- but
    Interj ;   -- alas

    Temp ;     -- past and anterior: had slept
    Tense ;    -- past
    Ant ;      -- anterior
    Pol ;      -- negative

    S ;        -- she slept
    QS ;       -- did she sleep
    RS ;       -- that slept
    SC ;       -- that she sleeps, to sleep
    Cl ;       -- a clause before it has tense and polarity: she sleeps
    QCl ;      -- does she sleep
    RCl ;      -- that sleeps
    ClSlash ;  -- a clause with a gap: she looks at _
    SSlash ;   -- she looked at _
    Imp ;      -- look at it

    VP ;       -- read the book
    VPSlash ;  -- give _ to her
    Comp ;     -- what follows the copula: warm
    VPS ;      -- a finite verb phrase: has not slept
    VPI ;      -- an infinitive: to sleep
    VPS2 ;     -- has read _

    NP ;       -- the old book
    RNP ;      -- a noun phrase bound by the subject: her own book
    CN ;       -- old book
    Pron ;     -- she
    Det ;      -- these three
    DAP ;      -- the three old
    Predet ;   -- all
    Quant ;    -- this, these
    Num ;      -- singular, plural or a cardinal
    Card ;     -- about three
    Ord ;      -- third
    Numeral ;  -- twenty-one
    Digits ;   -- 1,024
    Decimal ;  -- -3.14
    Symb ;     -- x

    AP ;       -- very warm
    Adv ;      -- in the house
    AdV ;      -- an adverb before the verb: always
    AdA ;      -- very
    AdN ;      -- at least
    CAdv ;     -- more ... than

    IP ;       -- which book
    IAdv ;     -- why
    IComp ;    -- where (is it)
    IDet ;     -- how many
    IQuant ;   -- which
    RP ;       -- that, whose author

    Conj ;     -- and
    Subj ;     -- because
    Prep ;     -- under

    V ;        -- sleep
    V2 ;       -- read (it)
    V3 ;       -- give (her) (it)
    VV ;       -- want (to sleep)
    VS ;       -- say (that she sleeps)
    VQ ;       -- wonder (who sleeps)
    VA ;       -- become (old)
    V2V ;      -- beg (her) (to sleep)
    V2S ;      -- answer (to her) (that it rains)
    V2Q ;      -- ask (her) (who sleeps)
    V2A ;      -- paint (it) (red)
    A ;        -- warm
    A2 ;       -- married (to her)
    N ;        -- book
    N2 ;       -- mother (of her)
    N3 ;       -- distance (from here) (to Paris)
    PN ;       -- Paris
}
