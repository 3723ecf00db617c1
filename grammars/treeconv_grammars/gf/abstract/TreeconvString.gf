-- String functions. They build a word from its forms, so that a coined word such as
-- borogrove_N can be linearized: it is replaced by StrN "borogrove" "borogroves".
-- No string may be empty.

abstract TreeconvString = TreeconvCat ** {

  fun
    -- Nouns. The two kinds of plural differ in the genitive: dogs', mice's.
    StrN : String -> String -> N ;       -- "dog" "dogs"
    StrIrregN : String -> String -> N ;  -- "mouse" "mice"
    StrPN : String -> PN ;               -- "Oslo"
    StrN2 : N -> String -> N2 ;          -- friend "of"
    StrNP : String -> NP ;               -- "anyone"
    StrPlNP : String -> NP ;             -- "others"

    -- Adjectives
    StrA : String -> String -> String -> String -> A ;  -- "calm" "calmer" "calmest" "calmly"
    StrMoreA : String -> String -> A ;                  -- "modern" "modernly"
    StrA2 : A -> A2 ;                                   -- worth (it)
    StrPrepA2 : A -> String -> A2 ;                     -- fond "of"

    -- Verbs
    StrV : String -> String -> String -> String -> String -> V ;
      -- "go" "goes" "went" "gone" "going"
    StrParticleV : V -> String -> V ;      -- give "up"
    StrModalVV : String -> String -> VV ;  -- "may" "might"

    -- Valencies of a verb
    StrV2 : V -> V2 ;                -- take (it)
    StrPrepV2 : V -> String -> V2 ;  -- rely "on" (it)
    StrV3 : V -> V3 ;                -- show (her) (it)
    StrPrepV3 : V -> String -> V3 ;  -- lend (it) "to" (her)
    StrVV : V -> VV ;                -- try (to go)
    StrGerundVV : V -> VV ;          -- keep (going)
    StrVS : V -> VS ;                -- claim (that it rains)
    StrVQ : V -> VQ ;                -- check (who came)
    StrVA : V -> VA ;                -- seem (old)
    StrV2V : V -> V2V ;              -- urge (her) (to go)
    StrV2S : V -> V2S ;              -- tell (her) (that it rains)
    StrV2Q : V -> V2Q ;              -- tell (her) (who came)
    StrV2A : V -> V2A ;              -- make (it) (red)

    -- Determiners and numbers
    StrDet : String -> Det ;                -- "each"
    StrPlDet : String -> Det ;              -- "several"
    StrQuant : String -> String -> Quant ;  -- "any" "any"
    StrPredet : String -> Predet ;          -- "even"
    StrCard : String -> Card ;              -- "umpteen"
    StrOrd : String -> Ord ;                -- "last"

    -- Interrogatives and relatives
    StrIP : String -> IP ;          -- "whoever"
    StrIAdv : String -> IAdv ;      -- "whence"
    StrIDet : String -> IDet ;      -- "whichever"
    StrPlIDet : String -> IDet ;    -- "how few"
    StrIQuant : String -> IQuant ;  -- "whichever"
    StrRP : String -> RP ;          -- "whereof"

    -- Words that do not inflect
    StrAdv : String -> Adv ;                  -- "soon"
    StrAdV : String -> AdV ;                  -- "seldom"
    StrAdA : String -> AdA ;                  -- "rather"
    StrAdN : String -> AdN ;                  -- "about"
    StrPrep : String -> Prep ;                -- "near"
    StrSubj : String -> Subj ;                -- "unless"
    StrConj : String -> Conj ;                -- "nor"
    StrPConj : String -> PConj ;              -- "yet"
    StrInterj : String -> Interj ;            -- "wow"
    StrVoc : String -> Voc ;                  -- "sir"
    StrPairConj : String -> String -> Conj ;  -- "neither" "nor"
    StrCAdv : String -> String -> CAdv ;      -- "so" "as"

    -- For `Concrete.parse` only: a word outside the lexicon, after a mark that says which forms it can be
    GuessN : String -> N ;  -- <ns|vs> "works"
    GuessA : String -> A ;  -- <a> "modern"
    GuessV : String -> V ;  -- <ved> "visited"
    GuessVV : String -> VV ;        -- <modal> "should"
    GuessParticleV : V -> String -> V ;  -- turn <prep|adv> "off"
    GuessNP : String -> NP ;        -- <np> "anyone"
    GuessDet : String -> Det ;      -- <det> "each"
    GuessQuant : String -> Quant ;  -- <quant> "any"
    GuessRP : String -> RP ;        -- <rp> "who"
    GuessPrep : String -> Prep ;    -- <prep> "at"
    GuessSubj : String -> Subj ;    -- <prep|subj> "until"
    GuessConj : String -> Conj ;    -- <conj> "but"
    GuessAdv : String -> Adv ;      -- <adv> "soon"
    GuessAdV : String -> AdV ;      -- <medial> "often"
    GuessAdA : String -> AdA ;      -- <degree> "rather"
}
