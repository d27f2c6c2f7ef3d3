# Long runs end at a signal, and leave no temporary folder.
. tests/vm/support.sh
mkdir folders
export TMPDIR="$work/folders"
endless="(taylor-solve \"y'' = -y\" 'x '(\"y(0) = 0\" \"y'(0) = 1\") 1e15 'dense #f"
system="(taylor-prepare \"y' = cos(a*x)\" 'x \"y(0) = 0\" '(a))"

expect 130 '*interrupted*' timeout --foreground --preserve-status -s INT 0.5 ritt -e "$endless)"
expect 1 '*time limit*' ritt --time-limit 0.3 -e "(taylor-batch $system (make-list 16 '(1)) 1e15)"
expect 1 '*time limit*' ritt --time-limit 0.8 -e "$endless 'language 'c 'order 6)"
expect 1 '*cannot run gnuplot*' env PATH="$work/.bin" ritt -e "(plot 'x 'x 0 1 'file \"p.svg\")"
expect 0 '' find folders -name 'ritt-*'
report
