-- Verb phrases as nouns, adjectives and adverbs.

abstract TreeconvNonfinite = TreeconvCat ** {

  fun
    GerundCN : VP -> CN ;                    -- reading books
    GerundNP : VP -> NP ;                    -- reading books (is fun)
    PresPartAP : VP -> AP ;                  -- (a child) reading a book
    PastPartAP : VPSlash -> AP ;             -- (a door) painted blue
    PastPartAgentAP : VPSlash -> NP -> AP ;  -- (a door) painted by John
    GerundAdv : VP -> Adv ;                  -- (she sat) reading a book
    ByVP : VP -> Adv ;                       -- by reading books
    WithoutVP : VP -> Adv ;                  -- without reading books
    PurposeVP : VP -> Adv ;                  -- (she came) to swim
    InOrderToVP : VP -> Adv ;                -- in order to swim
}
