-- A user's own small grammar, with backups in the style of gf-ud's.
-- Compile with: gf --make PetsEng.gf

abstract Pets = {
  flags startcat = S ;

  cat
    S ; VP ; NP ; CN ; AP ; Adv ; Det ; Prep ; Conj ; Pron ; N ; A ; V ; V2 ;
    [AP] {2} ; Backup ; [Backup] ;

  fun
    PredVP : NP -> VP -> S ;
    PredVPAdv : NP -> VP -> Adv -> S ;
    FrontAdvS : Adv -> S -> S ;
    ComplV2 : V2 -> NP -> VP ;
    UseV : V -> VP ;
    UseAP : AP -> VP ;
    AdvVP : VP -> Adv -> VP ;
    ProgrVP : VP -> VP ;
    DetCN : Det -> CN -> NP ;
    MassNP : CN -> NP ;
    UsePron : Pron -> NP ;
    UseN : N -> CN ;
    ModCN : AP -> CN -> CN ;
    AdvCN : CN -> Adv -> CN ;
    PositA : A -> AP ;
    MannerAdv : A -> Adv ;
    ConjAP : Conj -> [AP] -> AP ;
    PrepNP : Prep -> NP -> Adv ;

    NPBackup : NP -> Backup ;
    AddBackupS : [Backup] -> S -> S ;

    the_Det, aPl_Det, anySg_Det, anyPl_Det : Det ;
    we_Pron : Pron ;
    cat_N, child_N, water_N, portion_N, wall_N, leaf_N, ice_cream_N, internet_N : N ;
    black_A, small_A, large_A, slow_A : A ;
    sleep_V, play_V, wake_up_V : V ;
    see_V2, find_V2 : V2 ;
    today_Adv : Adv ;
    of_Prep, in_front_of_Prep : Prep ;
    and_Conj : Conj ;
}
