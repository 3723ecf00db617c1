concrete SmallBul of Small = {
  lin
    ExistNP np = {s = "има" ++ np.s} ;
    DetCN det cn = {s = det.s ++ cn.s} ;
    a_Det = {s = []} ;
    cat_CN = {s = "котка"} ;
}
