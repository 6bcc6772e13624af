#!/usr/bin/env bash
# Has cvc5 confirm every file that `ltl-gate recheck --obligations FOLDER` wrote. Any answer but unsat fails.
set -euo pipefail
confirmed=0 failed=0
while IFS= read -r -d '' file; do
  if answer=$(cvc5 --tlimit=60000 "$file" 2>&1) && [[ $answer == unsat ]]; then
    confirmed=$((confirmed + 1))
  else
    failed=$((failed + 1))
    echo "$file: $answer"
  fi
done < <(find "${1:?Give the folder of obligations}" -name '*.smt2' -print0)
echo "cvc5 confirmed $confirmed of $((confirmed + failed)) obligations."
((confirmed > 0 && failed == 0))
