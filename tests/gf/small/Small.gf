-- The grammar of Kolachina and Ranta 2016, Figure 1, with what their other figures need.
-- Small.pgf is made by: gf -make SmallEng.gf SmallFre.gf SmallBul.gf

abstract Small = {
  flags startcat = S ;
  cat S ; NP ; VP ; TV ; AP ; CN ; Det ; Pron ; Adv ; Prep ;
  fun
    PredVP : NP -> VP -> S ;
    ComplTV : TV -> NP -> VP ;
    DetCN : Det -> CN -> NP ;
    AdjCN : AP -> CN -> CN ;
    UsePron : Pron -> NP ;
    CompAP : AP -> VP ;
    ExistNP : NP -> S ;
    AdvS : Adv -> S -> S ;
    PrepCN : CN -> Prep -> NP -> CN ;
    we_Pron : Pron ;
    see_TV, adore_TV, listen_TV, shut_off_TV : TV ;
    the_Det, thePl_Det, a_Det : Det ;
    black_AP : AP ;
    cat_CN, girl_CN, dessert_CN, chocolate_CN : CN ;
    however_Adv : Adv ;
    with_Prep, in_front_of_Prep : Prep ;
}
