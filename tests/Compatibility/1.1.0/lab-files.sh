# shellcheck shell=bash
# Writes a lab's files for 25 tubes in the 15 pools of the Reed–Solomon design with 3 rounds of 5.

# well INDEX: counted from 0, along the rows of a plate that has 8 columns.
well() {
  local rows=ABCDEF
  echo "${rows:$1 / 8:1}$(($1 % 8 + 1))"
}

{
  echo Rack,Position,Barcode,Prior
  for tube in $(seq 0 24); do echo "RK07,$(well "$tube"),T$((tube + 101)),0.0$((tube % 3 + 1))"; done
} > rack.csv

# export_of CT-OF-NTC POSITIVE-POOL...: a qPCR run with an internal control.
export_of() {
  local pool ct
  echo Well,Sample,Target,Cq
  for pool in $(seq 15); do
    if [[ " ${*:2} " == *" $pool "* ]]; then ct=29.5; else ct=Undetermined; fi
    echo "$(well $((pool - 1))),$pool,Virus,$ct"
    echo "$(well $((pool - 1))),$pool,IC,25.1"
  done
  echo "F7,NTC,Virus,$1"
  echo "F8,Positive control,Virus,24.3"
}
export_of Undetermined 1 6 11 > one-run.csv
export_of Undetermined 1 2 3 6 7 8 11 12 13 > several-run.csv
export_of Undetermined 1 6 11 15 > unexplained-run.csv
export_of 31.2 1 6 11 > contaminated-run.csv

printf 'Sample,Target,Cq\nT106,Virus,Undetermined\nT106,IC,25.0\n' > retests.csv
printf 'Sample,Target,Cq\nT125,Virus,27.0\nT125,IC,25.0\n' > contradicting-retests.csv
