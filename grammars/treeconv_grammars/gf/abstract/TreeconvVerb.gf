-- Verb phrases: complements, passives, the copula and adverbs.

abstract TreeconvVerb = TreeconvCat ** {

  fun
    UseV : V -> VP ;                             -- swim
    ComplSlash : VPSlash -> NP -> VP ;           -- read the book
    ComplSlashPartLast : VPSlash -> NP -> VP ;   -- switch it off
    ComplVV : VV -> VP -> VP ;                   -- want to swim
    ComplGenVV : VV -> Ant -> Pol -> VP -> VP ;  -- claim not to have swum
    ComplVS : VS -> S -> VP ;                    -- hope that it rains
    ComplBareVS : VS -> S -> VP ;                -- hope it rains
    ComplVQ : VQ -> QS -> VP ;                   -- wonder who swims
    ComplVA : VA -> AP -> VP ;                   -- become cold
    ComplDirectVS : VS -> Utt -> VP ;            -- say: "it rains"
    ComplDirectVQ : VQ -> Utt -> VP ;            -- wonder: "who swims"

    SlashV2a : V2 -> VPSlash ;                      -- read _
    Slash2V3 : V3 -> NP -> VPSlash ;                -- send the book to _
    Slash3V3 : V3 -> NP -> VPSlash ;                -- send _ to John
    SlashV2V : V2V -> VP -> VPSlash ;               -- beg _ to swim
    SlashV2S : V2S -> S -> VPSlash ;                -- answer to _ that it rains
    SlashBareV2S : V2S -> S -> VPSlash ;            -- answer to _ it rains
    SlashV2Q : V2Q -> QS -> VPSlash ;               -- ask _ who swims
    SlashV2A : V2A -> AP -> VPSlash ;               -- paint _ blue
    SlashVV : VV -> VPSlash -> VPSlash ;            -- want to read _
    SlashV2VNP : V2V -> NP -> VPSlash -> VPSlash ;  -- beg John to read _
    VPSlashPrep : VP -> Prep -> VPSlash ;           -- swim in _

    PassV2 : V2 -> VP ;                       -- be read
    PassVPSlash : VPSlash -> VP ;             -- be painted blue
    PassAgentVPSlash : VPSlash -> NP -> VP ;  -- be painted blue by John
    ProgrVP : VP -> VP ;                      -- be swimming
    ProgrVPSlash : VPSlash -> VPSlash ;       -- be reading _

    ReflVP : VPSlash -> VP ;            -- wash herself
    ReflRNP : VPSlash -> RNP -> VP ;    -- wash her car
    AdvRVP : VP -> Prep -> RNP -> VP ;  -- swim with her dog
    ReflPron : RNP ;                    -- herself
    ReflPoss : Num -> CN -> RNP ;       -- her (own) dogs

    AdvVP : VP -> Adv -> VP ;                 -- swim today
    ExtAdvVP : VP -> Adv -> VP ;              -- swim, although it rains
    AdVVP : AdV -> VP -> VP ;                 -- always swim
    AdvVPSlash : VPSlash -> Adv -> VPSlash ;  -- read _ today
    AdVVPSlash : AdV -> VPSlash -> VPSlash ;  -- always read _

    UseComp : Comp -> VP ;               -- be cold
    UseComp_estar : Comp -> VP ;         -- be cold, for now
    UseCopula : VP ;                     -- (yes, we) are
    CompAP : AP -> Comp ;                -- (be) cold
    CompNP : NP -> Comp ;                -- (be) the king
    CompCN : CN -> Comp ;                -- (be) a doctor
    CompBareCN : CN -> Comp ;            -- (be) king
    CompAdv : Adv -> Comp ;              -- (be) in Paris
    CompS : S -> Comp ;                  -- (the reason is) that it rains
    CompQS : QS -> Comp ;                -- (our worry is) whether it snows
    CompVP : Ant -> Pol -> VP -> Comp ;  -- (the rule is) not to swim
}
