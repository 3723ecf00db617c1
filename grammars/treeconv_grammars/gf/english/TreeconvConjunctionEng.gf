concrete TreeconvConjunctionEng of TreeconvConjunction = TreeconvCatEng **
  open TreeconvResEng, TreeconvVerbResEng, TreeconvClauseResEng, TreeconvMorphoEng in {

  -- A list keeps its last member apart, since the conjunction goes before it.
  lincat
    [S], [Adv], [AdV], [IAdv] = {init, last : Str} ;
    [RS], [Comp] = List Agr ;
    [NP] = List Case ** {agr : Agr ; clitic : Clitic} ;
    [CN] = List Number ** {plural : PluralEnd} ;
    [AP] = List Agr ** {place : Place} ;
    [DAP] = {init, last : Str ; number : Number} ;
    [Imp] = List Number ** {front : Str} ;
    [VPI] = {infinitive, gerund : List Agr} ;
    [VPS] = FiniteList ;
    [VPS2] = FiniteList ** {rest : Str} ;

  linref
    ListS, ListAdv, ListAdV, ListIAdv = \xs -> xs.init ++ comma ++ xs.last ;
    ListDAP = \xs -> xs.init ++ comma ++ xs.last ;
    ListRS, ListComp = \xs -> listed Agr SgNeut xs ;
    ListAP = \xs -> listed Agr SgNeut xs ;
    ListNP = \xs -> listed Case Nom xs ;
    ListCN = \xs -> listed Number Sg xs ;
    ListImp = \xs -> xs.front ++ listed Number Sg xs ;
    ListVPI = \xs -> listed Agr SgNeut xs.infinitive ;
    ListVPS = \xs -> listed Agr SgNeut xs.s ;
    ListVPS2 = \xs -> listed Agr SgNeut xs.s ++ xs.rest ;

  lin
    BaseS, BaseAdv, BaseAdV, BaseIAdv = \x, y -> {init = x.s ; last = y.s} ;
    ConsS, ConsAdv, ConsAdV, ConsIAdv = \x, xs -> xs ** {init = x.s ++ comma ++ xs.init} ;
    ConjS, ConjAdv, ConjAdV, ConjIAdv = \conj, xs -> word (conjoined conj xs.init xs.last) ;

    BaseRS, BaseComp = \x, y -> {init = x.s ; last = y.s} ;
    ConsRS, ConsComp = \x, xs -> cons Agr x.s xs ;
    ConjRS, ConjComp = \conj, xs -> {s = conjoin Agr conj xs} ;

    BaseNP x y = {init = x.s ; last = y.s ; agr = jointAgr x.agr y.agr ; clitic = y.clitic} ;
    ConsNP x xs = cons Case x.s xs ** {agr = jointAgr x.agr xs.agr ; clitic = xs.clitic} ;
    ConjNP conj xs = {
      s = conjoin Case conj xs ;
      agr = case conj.number of {Sg => xs.agr ; Pl => pluralOf xs.agr} ;
      clitic = xs.clitic
      } ;

    BaseCN x y = {init = x.s ; last = y.s ; plural = y.plural} ;
    ConsCN x xs = cons Number x.s xs ** {plural = xs.plural} ;
    ConjCN conj xs = {s = conjoin Number conj xs ; gender = Neut ; plural = xs.plural} ;

    BaseAP x y = {init = x.s ; last = y.s ; place = jointPlace x.place y.place} ;
    ConsAP x xs = cons Agr x.s xs ** {place = jointPlace x.place xs.place} ;
    ConjAP conj xs = {s = conjoin Agr conj xs ; place = xs.place} ;

    BaseDAP x y = {init = x.s ; last = y.s ; number = y.number} ;
    ConsDAP x xs = xs ** {init = x.s ++ comma ++ xs.init} ;
    ConjDet conj xs = determiner (conjoined conj xs.init xs.last) xs.number ;

    BaseImp x y = {front = x.front ; init = x.s ; last = \\n => y.front ++ y.s ! n} ;
    ConsImp x xs =
      {front = x.front ; init = \\n => x.s ! n ++ comma ++ xs.front ++ xs.init ! n ;
        last = xs.last} ;
    ConjImp conj xs = {front = xs.front ; s = conjoin Number conj xs} ;

    BaseVPI x y = {
      infinitive = {init = x.s ! Infinitive ; last = y.s ! Infinitive} ;
      gerund = {init = x.s ! Gerund ; last = y.s ! Gerund}
      } ;
    ConsVPI x xs = {
      infinitive = cons Agr (x.s ! Infinitive) xs.infinitive ;
      gerund = cons Agr (x.s ! Gerund) xs.gerund
      } ;
    ConjVPI conj xs = {
      s = table {Infinitive => conjoin Agr conj xs.infinitive ;
        Gerund => conjoin Agr conj xs.gerund}
      } ;

    BaseVPS x y = baseFinite x y ;
    ConsVPS x xs = consFinite x xs ;
    ConjVPS conj xs = conjoinFinite conj xs ;

    BaseVPS2 x y = baseFinite (afterFinite x x.rest) y ** {rest = y.rest} ;
    ConsVPS2 x xs = consFinite (afterFinite x x.rest) xs ** {rest = xs.rest} ;
    ConjVPS2 conj xs = conjoinFinite conj xs ** {rest = xs.rest} ;

  oper
    List : PType -> Type = \P -> {init, last : P => Str} ;
    cons : (P : PType) -> (P => Str) -> List P -> List P = \P, x, xs ->
      {init = table P {p => x ! p ++ comma ++ xs.init ! p} ; last = xs.last} ;
    listed : (P : PType) -> P -> List P -> Str = \_, p, xs -> xs.init ! p ++ comma ++ xs.last ! p ;
    conjoin : (P : PType) -> Conjunction -> List P -> P => Str = \P, conj, xs ->
      table P {p => conjoined conj (xs.init ! p) (xs.last ! p)} ;

    -- In a question the members share the first one's auxiliary: does she swim and sing.
    FiniteList : Type = {s, afterSubj : List Agr ; aux : VerbAgr => Str} ;
    baseFinite : FinitePhrase -> FinitePhrase -> FiniteList = \x, y -> {
      s = {init = x.s ; last = y.s} ;
      afterSubj = {init = x.afterSubj ; last = y.afterSubj} ;
      aux = x.aux
      } ;
    consFinite : FinitePhrase -> FiniteList -> FiniteList = \x, xs ->
      {s = cons Agr x.s xs.s ; afterSubj = cons Agr x.afterSubj xs.afterSubj ; aux = x.aux} ;
    conjoinFinite : Conjunction -> FiniteList -> FinitePhrase = \conj, xs ->
      {s = conjoin Agr conj xs.s ; afterSubj = conjoin Agr conj xs.afterSubj ; aux = xs.aux} ;

    jointPlace : Place -> Place -> Place = \x, y -> case x of {Before => y ; After => After} ;

    pluralOf : Agr -> Agr = \a ->
      case a of {Sg1 => Pl1 ; Sg2 => Pl2 ; SgMasc | SgFem => PlHuman ; SgNeut => PlNeut ; _ => a} ;

    -- The lowest person wins, and so does the plural.
    jointAgr : Agr -> Agr -> Agr = \x, y ->
      let person : Agr = case <x, y> of {
        <Sg1 | Pl1, _> | <_, Sg1 | Pl1> => Sg1 ;
        <Sg2 | Pl2, _> | <_, Sg2 | Pl2> => Sg2 ;
        _ => y
        }
      in case <numberOf x, numberOf y> of {<Sg, Sg> => person ; _ => pluralOf person} ;
}
