# The rules behind ./build, which runs them in a folder of products, on copies of the sources.
coq := $(wildcard *.v)
ocaml := verified.mli verified.ml version.ml text.ml reader.ml marking.ml main.ml

all: ssg-check-verified coqchk.txt assumptions.txt
.DELETE_ON_ERROR:

%.vo: %.v
	coqc -q -Q . SSG $<

dependencies: $(coq)
	coqdep -Q . SSG $^ >$@
include dependencies

verified.mli verified.ml: Extract.vo ;

ssg-check-verified: $(ocaml) fatal.c
	ocamlfind ocamlopt -w -40 -warn-error +a -inline 100 -package zarith -linkpkg $^ -o $@

# Coq's small, separate kernel checks every proof again, those of the standard library too.
coqchk.txt: $(coq:.v=.vo)
	coqchk -silent -o -Q . SSG $(coq:%.v=SSG.%) >$@ 2>&1 || { cat $@; false; }

# The query compiles only if the theorem says that the function which Extract.v extracts is sound.
assumptions.txt: Theorems.vo Makefile
	mkdir -p query
	echo 'Require Import SSG.Theorems. Check soundness. Print Assumptions soundness.' \
	  'Definition pinned : SSG.Statement.sound SSG.Check.check := soundness.' >query/Query.v
	coqc -q -Q . SSG query/Query.v >$@
