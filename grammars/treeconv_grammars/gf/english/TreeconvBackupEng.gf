concrete TreeconvBackupEng of TreeconvBackup = TreeconvCatEng **
  open TreeconvResEng, TreeconvVerbResEng, TreeconvClauseResEng in {

  lincat
    Backup = Word ;

  lin
    PhrBackup, UttBackup, SBackup, AdvBackup, AdVBackup, AdABackup, PrepBackup, SubjBackup,
    InterjBackup, IAdvBackup, SCBackup, DetBackup, CardBackup, StringBackup = \x -> bracketed x.s ;
    QSBackup qs = bracketed (qs.s ! Direct) ;
    RSBackup, APBackup, VPSBackup = \x -> bracketed (x.s ! SgNeut) ;
    NPBackup, IPBackup = \np -> bracketed (np.s ! Nom) ;
    CNBackup cn = bracketed (cn.s ! Sg) ;
    VPBackup vp = bracketed (bareInfinitive vp ! SgNeut) ;
    ConjBackup conj = bracketed (conj.first ++ conj.s) ;
    PunctBackup mark = mark ;

    BackupBeforeText, BackupBeforePhr, BackupBeforeUtt, BackupBeforeS, BackupBeforeAdv,
    BackupBeforeAdV, BackupBeforeAdA, BackupBeforeIAdv, BackupBeforeSC, BackupBeforeInterj,
    BackupBeforePrep, BackupBeforeSubj, BackupBeforeBackup, BackupBeforeCard, BackupBeforeConj =
      \b, x -> x ** {s = b.s ++ x.s} ;
    BackupBeforeQS, BackupBeforeRS, BackupBeforeNP, BackupBeforeIP, BackupBeforeCN, BackupBeforeAP,
    BackupBeforeComp = \b, x -> x ** {s = \\form => b.s ++ x.s ! form} ;
    BackupBeforeCl b cl = cl ** {subj = b.s ++ cl.subj} ;
    BackupBeforeVP b vp = beforeVerb (\\_ => b.s) vp ;
    BackupBeforeVPS b vps = beforeFinite b.s vps ;
    BackupBeforeImp b imp = imp ** {front = b.s ++ imp.front} ;
    BackupBeforeDet b det = det ** {s = b.s ++ det.s ; alone = \\c => b.s ++ det.alone ! c} ;

    BackupAfterText, BackupAfterPhr, BackupAfterUtt, BackupAfterS, BackupAfterAdv, BackupAfterAdV,
    BackupAfterAdA, BackupAfterIAdv, BackupAfterSC, BackupAfterInterj, BackupAfterPrep,
    BackupAfterSubj, BackupAfterBackup, BackupAfterCard, BackupAfterConj =
      \x, b -> x ** {s = x.s ++ b.s} ;
    BackupAfterQS, BackupAfterRS, BackupAfterNP, BackupAfterIP, BackupAfterCN, BackupAfterAP,
    BackupAfterComp, BackupAfterImp = \x, b -> x ** {s = \\form => x.s ! form ++ b.s} ;
    BackupAfterCl cl b = afterClause cl b.s ;
    BackupAfterVP vp b = vp ** {compl = \\a => vp.compl ! a ++ b.s} ;
    BackupAfterVPS vps b = afterFinite vps b.s ;
    BackupAfterDet det b = det ** {s = det.s ++ b.s ; alone = \\c => det.alone ! c ++ b.s} ;

  oper
    bracketed : Str -> Word = \s -> word ("[" ++ s ++ "]") ;
}
