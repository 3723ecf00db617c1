concrete TreeconvConstructionEng of TreeconvConstruction = TreeconvCatEng **
  open TreeconvResEng, TreeconvVerbResEng, TreeconvClauseResEng in {

  lincat
    Weekday, Month = Word ;

  lin
    n_units_AP card cn a = plainAP (card.s ++ cn.s ! card.number ++ a.s ! Posit) Before ;
    n_unit_CN card unit cn = beforeNoun (card.s ++ unit.s ! Sg) cn ;
    has_age_VP card =
      beVP (\\_ => card.s ++ case card.number of {Sg => "year" ; Pl => "years"} ++ "old") ;
    married_Cl np spouse = beClause (np.s ! Nom) np.agr ("married" ++ "to" ++ spouse.s ! Acc) ;
    weather_adjCl ap = beClause "it" SgNeut (ap.s ! SgNeut) ;
    weekdayPN day = {s = day.s ; gender = Neut} ;
    monthPN month = {s = month.s ; gender = Neut} ;

    monday_Weekday = word "Monday" ;
    tuesday_Weekday = word "Tuesday" ;
    wednesday_Weekday = word "Wednesday" ;
    thursday_Weekday = word "Thursday" ;
    friday_Weekday = word "Friday" ;
    saturday_Weekday = word "Saturday" ;
    sunday_Weekday = word "Sunday" ;

    january_Month = word "January" ;
    february_Month = word "February" ;
    march_Month = word "March" ;
    april_Month = word "April" ;
    may_Month = word "May" ;
    june_Month = word "June" ;
    july_Month = word "July" ;
    august_Month = word "August" ;
    september_Month = word "September" ;
    october_Month = word "October" ;
    november_Month = word "November" ;
    december_Month = word "December" ;
}
