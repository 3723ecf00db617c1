concrete PetsEng of Pets = {
  param
    Number = Sg | Pl ;
    Case = Nom | Acc ;
    Use = Attributive | Adverbial ;
    Form = Base | Third | Past ;

  oper
    Inflected : Type = {s : Number => Str} ;
    Verb : Type = {s : Form => Str ; particle : Str} ;
    Nominal : Type = {s : Case => Str ; n : Number} ;

    forms : Str -> Str -> Number => Str = \sg, pl -> table {Sg => sg ; Pl => pl} ;
    noun : Str -> Inflected = \sg -> {s = forms sg (sg + "s")} ;
    adjective : Str -> {s : Use => Str} = \a -> {s = table {Attributive => a ; Adverbial => a + "ly"}} ;
    verb : Str -> Str -> Verb =
      \base, past -> {s = table {Base => base ; Third => base + "s" ; Past => past} ; particle = []} ;
    present : Verb -> Number -> Str = \v, n -> forms (v.s ! Third) (v.s ! Base) ! n ;

  lincat
    N, CN, VP = Inflected ;
    V, V2 = Verb ;
    NP, Pron = Nominal ;
    A = {s : Use => Str} ;
    Det = {s : Str ; sp : Str ; n : Number} ;
    [AP] = {s1, s2 : Str} ;

  lin
    PredVP np vp = {s = np.s ! Nom ++ vp.s ! np.n} ;
    PredVPAdv np vp adv = {s = np.s ! Nom ++ vp.s ! np.n ++ adv.s} ;
    FrontAdvS adv s = {s = adv.s ++ "," ++ s.s} ;
    ComplV2 v np = {s = \\n => present v n ++ np.s ! Acc} ;
    UseV v = {s = \\n => present v n ++ v.particle} ;
    UseAP ap = {s = \\n => forms "is" "are" ! n ++ ap.s} ;
    AdvVP vp adv = {s = \\n => vp.s ! n ++ adv.s} ;
    ProgrVP vp = {s = \\n => "now" ++ vp.s ! n} ;
    DetCN det cn = {s = \\_ => det.s ++ cn.s ! det.n ; n = det.n} ;
    MassNP cn = {s = \\_ => cn.s ! Sg ; n = Sg} ;
    UsePron pron = pron ;
    UseN n = n ;
    ModCN ap cn = {s = \\n => ap.s ++ cn.s ! n} ;
    AdvCN cn adv = {s = \\n => cn.s ! n ++ adv.s} ;
    PositA a = {s = a.s ! Attributive} ;
    MannerAdv a = {s = a.s ! Adverbial} ;
    ConjAP conj aps = {s = aps.s1 ++ conj.s ++ aps.s2} ;
    BaseAP a b = {s1 = a.s ; s2 = b.s} ;
    ConsAP a aps = {s1 = a.s ++ "," ++ aps.s1 ; s2 = aps.s2} ;
    PrepNP prep np = {s = prep.s ++ np.s ! Acc} ;

    NPBackup np = {s = np.s ! Nom} ;
    BaseBackup = {s = []} ;
    ConsBackup b bs = {s = b.s ++ bs.s} ;
    AddBackupS bs s = {s = s.s ++ "[" ++ bs.s ++ "]"} ;

    the_Det = {s = "the" ; sp = "it" ; n = Sg} ;
    aPl_Det = {s = [] ; sp = "ones" ; n = Pl} ;
    anySg_Det = {s = "any" ; sp = "any" ; n = Sg} ;
    anyPl_Det = {s = "any" ; sp = "any" ; n = Pl} ;
    we_Pron = {s = table {Nom => "we" ; Acc => "us"} ; n = Pl} ;
    cat_N = noun "cat" ;
    child_N = {s = forms "child" "children"} ;
    water_N = noun "water" ;
    portion_N = noun "portion" ;
    wall_N = noun "wall" ;
    leaf_N = {s = forms "leaf" "leaves"} ;
    ice_cream_N = noun "ice cream" ;
    internet_N = noun "internet" ;
    black_A = adjective "black" ;
    small_A = adjective "small" ;
    large_A = adjective "large" ;
    slow_A = adjective "slow" ;
    sleep_V = verb "sleep" "slept" ;
    play_V = verb "play" "played" ;
    wake_up_V = verb "wake" "woke" ** {particle = "up"} ;
    see_V2 = verb "see" "saw" ;
    find_V2 = verb "find" "found" ;
    today_Adv = {s = "today"} ;
    of_Prep = {s = "of"} ;
    in_front_of_Prep = {s = "in front of"} ;
    and_Conj = {s = "and"} ;
}
