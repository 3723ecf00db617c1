concrete TreeconvStructuralEng of TreeconvStructural = TreeconvCatEng **
  open TreeconvResEng, TreeconvVerbResEng, TreeconvMorphoEng in {

  lin
    i_Pron = pronoun "I" "me" "my" "mine" Sg1 ;
    youSg_Pron = pronoun "you" "you" "your" "yours" Sg2 ;
    youPol_Pron = pronoun "you" "you" "your" "yours" Sg2 ;
    he_Pron = pronoun "he" "him" "his" "his" SgMasc ;
    she_Pron = pronoun "she" "her" "her" "hers" SgFem ;
    it_Pron = pronoun "it" "it" "its" "its" SgNeut ;
    we_Pron = pronoun "we" "us" "our" "ours" Pl1 ;
    youPl_Pron = pronoun "you" "you" "your" "yours" Pl2 ;
    they_Pron = pronoun "they" "them" "their" "theirs" PlHuman ;
    theyFem_Pron = pronoun "they" "them" "their" "theirs" PlHuman ;
    weFem_Pron = pronoun "we" "us" "our" "ours" Pl1 ;
    youPlFem_Pron, youPolPl_Pron = pronoun "you" "you" "your" "yours" Pl2 ;

    everybody_NP = plainNP "everybody" SgNeut ;
    everything_NP = plainNP "everything" SgNeut ;
    nobody_NP = plainNP "nobody" SgNeut ;
    nothing_NP = plainNP "nothing" SgNeut ;
    somebody_NP = plainNP "somebody" SgNeut ;
    something_NP = plainNP "something" SgNeut ;

    every_Det = {s = "every" ; alone = \\_ => "everything" ; number = Sg} ;
    few_Det = determiner "few" Pl ;
    many_Det = determiner "many" Pl ;
    much_Det = determiner "much" Sg ;
    somePl_Det = determiner "some" Pl ;
    someSg_Det = determiner "some" Sg ;
    no_Quant = {s = \\_, _ => "no" ; alone = \\_, _ => "none"} ;
    that_Quant = quantifier "that" "those" ;
    this_Quant = quantifier "this" "these" ;
    all_Predet = word "all" ;
    most_Predet = word "most" ;
    not_Predet = word "not" ;
    only_Predet = word "only" ;

    whatSg_IP = plainNP "what" SgNeut ;
    whatPl_IP = plainNP "what" PlNeut ;
    whoSg_IP = pronoun "who" "whom" "whose" "whose" SgMasc ;
    whoPl_IP = pronoun "who" "whom" "whose" "whose" PlHuman ;
    how8many_IDet = {s = "how" ++ "many" ; number = Pl} ;
    which_IQuant = {s = \\_ => "which"} ;
    how8much_IAdv = word ("how" ++ "much") ;
    how_IAdv = word "how" ;
    when_IAdv = word "when" ;
    where_IAdv = word "where" ;
    why_IAdv = word "why" ;

    above_Prep = word "above" ;
    after_Prep = word "after" ;
    before_Prep = word "before" ;
    behind_Prep = word "behind" ;
    between_Prep = word "between" ;
    by8agent_Prep = word "by" ;
    by8means_Prep = word "by" ;
    during_Prep = word "during" ;
    except_Prep = word "except" ;
    for_Prep = word "for" ;
    from_Prep = word "from" ;
    in8front_Prep = word ("in" ++ "front" ++ "of") ;
    in_Prep = word "in" ;
    on_Prep = word "on" ;
    part_Prep = word "of" ;
    possess_Prep = word "of" ;
    through_Prep = word "through" ;
    to_Prep = word "to" ;
    under_Prep = word "under" ;
    with_Prep = word "with" ;
    without_Prep = word "without" ;

    and_Conj = conjunction [] "and" Pl ;
    or_Conj = conjunction [] "or" Sg ;
    both7and_DConj = conjunction "both" "and" Pl ;
    either7or_DConj = conjunction "either" "or" Sg ;
    if_then_Conj = conjunction "if" "then" Sg ;
    but_PConj = word "but" ;
    otherwise_PConj = word "otherwise" ;
    therefore_PConj = word "therefore" ;
    although_Subj = word "although" ;
    because_Subj = word "because" ;
    if_Subj = word "if" ;
    that_Subj = word "that" ;
    when_Subj = word "when" ;

    everywhere_Adv = word "everywhere" ;
    somewhere_Adv = word "somewhere" ;
    here_Adv = word "here" ;
    here7from_Adv = word ("from" ++ "here") ;
    here7to_Adv = word ("to" ++ "here") ;
    there_Adv = word "there" ;
    there7from_Adv = word ("from" ++ "there") ;
    there7to_Adv = word "there" ;
    always_AdV = word "always" ;
    almost_AdA = word "almost" ;
    quite_Adv = word "quite" ;
    so_AdA = word "so" ;
    too_AdA = word "too" ;
    very_AdA = word "very" ;
    almost_AdN = word "almost" ;
    at_least_AdN = word ("at" ++ "least") ;
    at_most_AdN = word ("at" ++ "most") ;
    as_CAdv = {s = "as" ; than = "as"} ;
    less_CAdv = {s = "less" ; than = "than"} ;
    more_CAdv = {s = "more" ; than = "than"} ;

    can_VV, can8know_VV = {
      s = table {
        Pres _ => "can" ; Clipped => "ca" ; PastSg | PastPl => "could" ;
        form => beForms ! form ++ "able" ++ "to"
        } ;
      particle = [] ;
      kind = ModalVV
      } ;
    must_VV = {
      s = table {Pres _ | Clipped => "must" ; form => haveForms ! form ++ "to"} ;
      particle = [] ;
      kind = PresModalVV
      } ;
    want_VV = governing (verb "want") ToVV ;
    have_V2 = transitive (allForms "have" "has" "had" "had" "having") ;

    no_Utt = word "no" ;
    yes_Utt = word "yes" ;
    please_Voc = word "please" ;
}
