concrete SmallFre of Small = {
  param Number = Sg | Pl ; Weight = Clitic | Full ;
  lincat
    NP, Pron = {s : Str ; n : Number ; weight : Weight} ;
    VP, CN, TV = {s : Number => Str} ;
    Det = {s : Str ; n : Number} ;
  lin
    PredVP np vp = {s = np.s ++ vp.s ! np.n} ;
    ComplTV tv np =
      {s = \\n => case np.weight of {Clitic => np.s ++ tv.s ! n ; Full => tv.s ! n ++ np.s}} ;
    DetCN det cn = {s = det.s ++ cn.s ! det.n ; n = det.n ; weight = Full} ;
    AdjCN ap cn = {s = \\n => cn.s ! n ++ ap.s} ;
    UsePron pron = pron ;
    AdvS adv s = {s = adv.s ++ s.s} ;
    PrepCN cn prep np = {s = \\n => cn.s ! n ++ prep.s ++ np.s} ;
    we_Pron = {s = "nous" ; n = Pl ; weight = Clitic} ;
    see_TV = forms "voit" "voient" ;
    adore_TV = forms "adore" "adorent" ;
    the_Det = {s = "le" ; n = Sg} ;
    thePl_Det = {s = "les" ; n = Pl} ;
    black_AP = {s = "noir"} ;
    cat_CN = forms "chat" "chats" ;
    girl_CN = forms "fille" "filles" ;
    dessert_CN = forms "dessert" "desserts" ;
    chocolate_CN = forms "chocolat" Predef.nonExist ;
    however_Adv = {s = "toutefois"} ;
    with_Prep = {s = "à"} ;
  oper
    forms : Str -> Str -> {s : Number => Str} = \sg, pl -> {s = table {Sg => sg ; Pl => pl}} ;
}
