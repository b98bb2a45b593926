# The rules behind ./build, which runs them in a folder of products, on copies of the sources. A
# Makefile that includes them sets its programs, the name of its Coq library, and Coq's paths.
coq := $(wildcard *.v)
reader := verified.mli verified.ml version.ml text.ml reader.ml program.ml fatal.c
link = ocamlfind ocamlopt -w -40 -warn-error +a -inline 100 -package zarith -linkpkg $^ -o $@

all: $(programs) coqchk.txt assumptions.txt
.DELETE_ON_ERROR:

%.vo: %.v
	coqc -q $(paths) $<

dependencies: $(coq)
	coqdep $(paths) $^ >$@
include dependencies

verified.mli verified.ml: Extract.vo ;

# Coq's small, separate kernel checks every proof again, those of the standard library too.
coqchk.txt: $(coq:.v=.vo)
	coqchk -silent -o $(paths) $(coq:%.v=$(library).%) >$@ 2>&1 || { cat $@; false; }
