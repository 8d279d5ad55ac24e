# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Bash completion for lcdctl. Commands and options come from its --help.

# Prints the words that can follow the option or command $1.
_lcdctl_values() {
	case $1 in
	-d | --device) compgen -G '/dev/lcd*' | sed 'p; s|^/dev/||' ;;
	-n | --height) echo 2 4 ;;
	--align) echo left center right ;;
	--address) echo 0x20 0x27 0x3c 0x3e 0x3f ;;
	--rom) echo a00 a02 ascii cyrillic st7032 st7066u-0b ;;
	--size) echo 8x2 16x1 16x2 16x4 20x2 20x4 40x2 ;;
	glyph) echo 0 1 2 3 4 5 6 7 ;;
	light) echo on off ;;
	setup) echo backpack gpio ;;
	test) echo size wires rom memory ;;
	esac
}

_lcdctl() {
	local program=${1/#\~\//$HOME/} current=$2 command='' option='' count=0 text=''
	local word words

	# Find the command, count its words, and see if an option awaits its value.
	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		case $text$word in
		=) ;; # Bash splits --align=left into three words.
		--) text=yes ;;
		-[cdfnprw] | --address | --align | --bus | --column | --device | --file | \
			--for | --height | --hold | --pick | --rom | --row | --size | \
			--width) option=$word ;;
		-[!0-9.]*) ;;
		*)
			if [[ $option ]]; then
				option=''
			elif [[ $command && $command != help ]]; then
				count=$((count + 1))
			else
				command=$word
			fi
			;;
		esac
	done

	COMPREPLY=()
	if [[ $option ]]; then
		words=$(_lcdctl_values "$option")
	elif [[ $current == -* && ! $text ]]; then
		words=$("$program" ${command:+"$command"} --help | grep -o -- '--[a-z-]\+')
		[[ $command ]] || words='--device --help --version'
	elif [[ ! $command || $command == help ]]; then
		words=$("$program" --help | sed -n 's/^  \([a-z]\+\).*/\1/p')
	elif ((count == 0)); then
		words=$(_lcdctl_values "$command")
	fi

	if [[ $option == -f || $option == --file ||
		(! $option && ! $words && $command == glyph && $count == 1) ]]; then
		compopt -o default
	else
		mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current" | sort -u)
	fi
}

complete -F _lcdctl lcdctl
