concrete SmallEng of Small = {
  param Number = Sg | Pl ; Case = Nom | Acc ;
  lincat
    NP, Pron = {s : Case => Str ; n : Number} ;
    VP, CN = {s : Number => Str} ;
    TV = {s : Number => Str ; c2, p : Str} ;
    Det = {s : Str ; n : Number} ;
  lin
    PredVP np vp = {s = np.s ! Nom ++ vp.s ! np.n} ;
    ComplTV tv np = {s = \\n => tv.s ! n ++ tv.p ++ tv.c2 ++ np.s ! Acc} ;
    DetCN det cn = {s = \\_ => det.s ++ cn.s ! det.n ; n = det.n} ;
    AdjCN ap cn = {s = \\n => ap.s ++ cn.s ! n} ;
    UsePron pron = pron ;
    CompAP ap = {s = table {Sg => "is" ++ ap.s ; Pl => "are" ++ ap.s}} ;
    ExistNP np = {s = "there" ++ case np.n of {Sg => "is" ; Pl => "are"} ++ np.s ! Nom} ;
    AdvS adv s = {s = adv.s ++ s.s} ;
    PrepCN cn prep np = {s = \\n => cn.s ! n ++ prep.s ++ np.s ! Acc} ;
    we_Pron = {s = table {Nom => "we" ; Acc => "us"} ; n = Pl} ;
    see_TV = verb "see" [] [] ;
    adore_TV = verb "adore" [] [] ;
    listen_TV = verb "listen" [] "to" ;
    shut_off_TV = verb "shut" "off" [] ;
    the_Det = {s = "the" ; n = Sg} ;
    thePl_Det = {s = "the" ; n = Pl} ;
    a_Det = {s = "a" ; n = Sg} ;
    black_AP = {s = "black"} ;
    cat_CN = noun "cat" ;
    girl_CN = noun "girl" ;
    dessert_CN = noun "dessert" ;
    chocolate_CN = noun "chocolate" ;
    however_Adv = {s = "however"} ;
    with_Prep = {s = "with"} ;
    in_front_of_Prep = {s = "in" ++ "front" ++ "of"} ;
  oper
    noun : Str -> {s : Number => Str} = \x -> {s = table {Sg => x ; Pl => x + "s"}} ;
    verb : Str -> Str -> Str -> {s : Number => Str ; c2, p : Str} = \x, particle, prep ->
      {s = table {Sg => x + "s" ; Pl => x} ; c2 = prep ; p = particle} ;
}
