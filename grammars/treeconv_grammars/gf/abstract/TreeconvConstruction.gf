-- Measures, a few set phrases days of the week and months.

abstract TreeconvConstruction = TreeconvCat ** {

  cat
    Weekday ;  -- Monday
    Month ;    -- May

  fun
    n_units_AP : Card -> CN -> A -> AP ;  -- three years old
    n_unit_CN : Card -> CN -> CN -> CN ;  -- three year war
    has_age_VP : Card -> VP ;             -- be three years old
    married_Cl : NP -> NP -> Cl ;         -- John is married to her
    weather_adjCl : AP -> Cl ;            -- it is cold
    weekdayPN : Weekday -> PN ;           -- Monday
    monthPN : Month -> PN ;               -- May

    monday_Weekday, tuesday_Weekday, wednesday_Weekday, thursday_Weekday : Weekday ;  -- Monday
    friday_Weekday, saturday_Weekday, sunday_Weekday : Weekday ;  -- Friday

    january_Month, february_Month, march_Month, april_Month : Month ;  -- January
    may_Month, june_Month, july_Month, august_Month : Month ;  -- May
    september_Month, october_Month, november_Month, december_Month : Month ;  -- September
}
