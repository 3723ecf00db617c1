-- Measures, a few set phrases and days of the week.

abstract TreeconvConstruction = TreeconvCat ** {

  cat
    Weekday ;  -- Monday

  fun
    n_units_AP : Card -> CN -> A -> AP ;  -- three years old
    n_unit_CN : Card -> CN -> CN -> CN ;  -- three year war
    has_age_VP : Card -> VP ;             -- be three years old
    married_Cl : NP -> NP -> Cl ;         -- John is married to her
    weather_adjCl : AP -> Cl ;            -- it is cold
    weekdayPN : Weekday -> PN ;           -- Monday

    monday_Weekday, tuesday_Weekday, wednesday_Weekday, thursday_Weekday : Weekday ;  -- Monday
    friday_Weekday, saturday_Weekday, sunday_Weekday : Weekday ;  -- Friday
}
