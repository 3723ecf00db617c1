concrete TreeconvQuestionEng of TreeconvQuestion = TreeconvCatEng **
  open TreeconvResEng, TreeconvVerbResEng, TreeconvClauseResEng in {

  lincat
    QVP = VerbPhrase ;

  lin
    QuestCl cl = cl ** {front = table {Direct => [] ; Indirect => "if"} ; order = Inverted} ;
    QuestVP ip vp = subjectQuestion ip vp ;
    QuestSlash ip cl = whQuestion (ip.s ! Acc) (stranded cl) ;
    StrandQuestSlash ip cl = whQuestion (ip.s ! Acc) (stranded cl) ;
    PiedPipingQuestSlash ip cl = whQuestion (cl.prep ++ ip.s ! Acc) (withoutPrep cl) ;
    QuestIAdv iadv cl = whQuestion iadv.s cl ;
    QuestIComp icomp np = whQuestion icomp.s (beClause (np.s ! Nom) np.agr []) ;
    SQuestVPS np vps = {
      s = table {
        Direct => vps.aux ! verbAgr np.agr ++ np.s ! Nom ++ vps.afterSubj ! np.agr ;
        Indirect => "if" ++ np.s ! Nom ++ vps.s ! np.agr
        }
      } ;
    QuestVPS ip vps = {s = \\_ => ip.s ! Nom ++ vps.s ! ip.agr} ;

    QuestQVP ip vp = subjectQuestion ip vp ;
    ComplSlashIP vp ip = filled vp ip ;
    AdvQVP vp iadv = afterVP vp (\\_ => iadv.s) ;
    AddAdvQVP vp iadv = afterVP vp (\\_ => iadv.s) ;

    IdetCN idet cn = nounNP idet.s idet.number cn ;
    IdetIP idet = plainNP idet.s (third idet.number Neut) ;
    IdetQuant iquant num = {s = iquant.s ! num.number ++ num.s ; number = num.number} ;
    GenIP ip = {s = \\_ => genitive ip Poss} ;
    GenModIP num ip cn = nounNP (genitive ip Poss ++ num.s) num.number cn ;
    AdvIP ip adv = afterNP ip adv.s ;
    PrepIP prep ip = word (prep.s ++ ip.s ! Acc) ;
    AdvIAdv iadv adv = word (iadv.s ++ adv.s) ;
    IAdvAdv adv = word ("how" ++ adv.s) ;
    CompIAdv iadv = iadv ;
    CompIP ip = word (ip.s ! Nom) ;
    ICompAP ap = word ("how" ++ ap.s ! SgNeut) ;
}
