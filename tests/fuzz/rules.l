    /* The rules of model.c. */
<*>a+b          ACT(1)
<*>a            ACT(2)
\"[^"]*\"       ACT(3)
^c+             ACT(4)
<*>b+/b+c       ACT(5)
c+$             ACT(6)
<X>[abc]+       ACT(7)
(ab)+-          ACT(8)
<*>" "+
<*>\0+\n        ACT(10)
-/-*\n          ACT(11)
<*>abcab        ACT(12)
