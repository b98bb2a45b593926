programs := ssg-check-verified
library := SSG
paths := -Q . SSG
include rules.mk

ssg-check-verified: $(reader) marking.ml main.ml
	$(link)

# The query compiles only if the theorem says that the function which Extract.v extracts is sound.
assumptions.txt: Theorems.vo Makefile
	mkdir -p query
	echo 'Require Import SSG.Theorems. Check soundness. Print Assumptions soundness.' \
	  'Definition pinned : SSG.Statement.sound SSG.Check.check := soundness.' >query/Query.v
	coqc -q $(paths) query/Query.v >$@
