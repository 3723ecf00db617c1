-- The closed word classes.

abstract TreeconvStructural = TreeconvCat ** {

  fun
    he_Pron, i_Pron, it_Pron, she_Pron, they_Pron, we_Pron, youPl_Pron, youPol_Pron,
    youSg_Pron : Pron ;

    theyFem_Pron, weFem_Pron, youPlFem_Pron, youPolPl_Pron : Pron ;

    everybody_NP, everything_NP, nobody_NP, nothing_NP, somebody_NP, something_NP : NP ;

    every_Det, few_Det, many_Det, much_Det, somePl_Det, someSg_Det : Det ;

    no_Quant, that_Quant, this_Quant : Quant ;

    all_Predet, most_Predet, not_Predet, only_Predet : Predet ;

    whatPl_IP, whatSg_IP, whoPl_IP, whoSg_IP : IP ;

    how8many_IDet : IDet ;

    which_IQuant : IQuant ;

    how8much_IAdv, how_IAdv, when_IAdv, where_IAdv, why_IAdv : IAdv ;

    above_Prep, after_Prep, before_Prep, behind_Prep, between_Prep, by8agent_Prep,
    by8means_Prep, during_Prep, except_Prep, for_Prep, from_Prep, in8front_Prep, in_Prep,
    on_Prep, part_Prep, possess_Prep, through_Prep, to_Prep, under_Prep, with_Prep,
    without_Prep : Prep ;

    and_Conj, both7and_DConj, either7or_DConj, if_then_Conj, or_Conj : Conj ;

    but_PConj, otherwise_PConj, therefore_PConj : PConj ;

    although_Subj, because_Subj, if_Subj, that_Subj, when_Subj : Subj ;

    everywhere_Adv, here7from_Adv, here7to_Adv, here_Adv, somewhere_Adv, there7from_Adv,
    there7to_Adv, there_Adv : Adv ;

    always_AdV : AdV ;

    almost_AdA, quite_Adv, so_AdA, too_AdA, very_AdA : AdA ;

    almost_AdN, at_least_AdN, at_most_AdN : AdN ;

    as_CAdv, less_CAdv, more_CAdv : CAdv ;

    can8know_VV, can_VV, must_VV, want_VV : VV ;

    have_V2 : V2 ;

    no_Utt, yes_Utt : Utt ;

    please_Voc : Voc ;
}
