# Bash completion for dcat-steward and dcat-steward-cli. Commands, options and choices are read from
# the programs' own output, so they cannot fall behind.
# shellcheck shell=bash

_dcat_steward_offer() {
    mapfile -t COMPREPLY < <(compgen -W "$1" -- "$cur")
}

_dcat_steward_offer_ids() {
    _dcat_steward_offer "$("$cli" "$1" 2>/dev/null | cut -d' ' -f1)"
}

_dcat_steward_offer_records() {
    _filedir '@(ttl|turtle|nt|rdf|owl|xml|xlsx)'
}

# Completes the value of the option $prev, by its row in the help. Fails where it takes none.
_dcat_steward_value() {
    local takes_value="^  (-[a-z], )?$prev(, --[a-z-]+)? <?([A-Z]{2,})>? " row
    local ends_in_choices=': ([a-z]+(, [a-z]+)+)\.$'
    [[ $prev =~ ^-[a-z-]+$ ]] && row=$(grep -Em1 -- "$takes_value" <<<"$help") || return 1
    [[ $row =~ $takes_value ]]
    case ${BASH_REMATCH[3]} in
    ID) _dcat_steward_offer_ids profiles ;;
    FILE | OUT) _filedir ;;
    *) [[ $row =~ $ends_in_choices ]] && _dcat_steward_offer "${BASH_REMATCH[1]//,/}" ;;
    esac
    return 0
}

# Completes an option or its value. Fails where the word is neither.
_dcat_steward_option() {
    _dcat_steward_value && return
    $split && return
    [[ $cur == -* ]] || return 1
    _dcat_steward_offer "--help --version $(sed -En 's/^  (-[a-z], )?(--[a-z-]+).*/\2/p' <<<"$help")"
}

_dcat_steward() {
    # shellcheck disable=SC2034 # _init_completion sets all five.
    local cur prev words cword split program=$1
    _init_completion -s || return
    __expand_tilde_by_ref program
    local cli=$program-cli help
    help=$("$program" --help 2>/dev/null)
    _dcat_steward_option || _dcat_steward_offer_records
}

_dcat_steward_cli() {
    local cur prev words cword split cli=$1 help
    _init_completion -s || return
    __expand_tilde_by_ref cli
    if ((cword == 1)); then
        help=$("$cli" --help 2>/dev/null)
        _dcat_steward_offer "--help --version $(sed -En 's/^  ([a-z][a-z-]*) .*/\1/p' <<<"$help")"
        return
    fi

    help=$("$cli" "${words[1]}" --help 2>/dev/null)
    _dcat_steward_option && return
    case ${words[1]} in
    profiles | vocabularies) _dcat_steward_offer_ids "${words[1]}" ;;
    explain) _filedir ;; # a report can have any name
    fetch) ;;
    *) _dcat_steward_offer_records ;;
    esac
}

complete -F _dcat_steward dcat-steward
complete -F _dcat_steward_cli dcat-steward-cli
