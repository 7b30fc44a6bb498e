sheet-named = feuille { $name }
sheet-title = la feuille { $name }
sheet-whole-file = le fichier
sheet-row = ligne { $row }
sheet-column = colonne { $column }

sheet-damaged = ce n'est pas un classeur, ou il est abîmé ou tronqué ({ $detail })
sheet-password = le classeur a un mot de passe : enregistrez-en une copie qui n'en a pas
sheet-too-many = il compte { NUMBER($count, useGrouping: 1) } feuilles, pour une limite de { $most }
sheet-too-many-cells = ses feuilles dépassent la limite de { NUMBER($most, useGrouping: 1) } cellules
sheet-unpacks = décompressé, il fait { NUMBER($size, useGrouping: 1) } Mo, pour une limite de { $most } Mo
sheet-spans = une feuille couvre { NUMBER($rows, useGrouping: 1) } lignes et { NUMBER($columns, useGrouping: 1) } colonnes, pour une limite de { NUMBER($most, useGrouping: 1) } cellules. Une cellule traîne-t-elle loin du tableau ?
sheet-xls-errors = des cellules contiennent une erreur comme #N/A. Dans un fichier xls, elles paraissent vides : enregistrez-le en xlsx pour savoir lesquelles.
sheet-ods-merged = des cellules sont fusionnées sur plusieurs lignes. Dans un fichier ods, seule la première reçoit la valeur : séparez-les, ou enregistrez le fichier en xlsx.
sheet-csv-large = il dépasse la limite de { NUMBER($rows, useGrouping: 1) } lignes et { NUMBER($most, useGrouping: 1) } cellules
sheet-csv-quote = ligne { $row } : un guillemet est mal placé ou n'est jamais refermé
sheet-cell-full = { $value } dépasse les { NUMBER($most, useGrouping: 1) } caractères d'une cellule. Écrivez la journée en .json

sheet-no-tasks = aucune feuille ni aucun fichier CSV ne s'appelle { $table }, et parmi { $names }, on ne trouve pas un seul et unique tableau d'interventions. `wsrp template journee.xlsx` écrit un classeur à remplir
sheet-no-staff = personne n'est prévu pour les interventions : { $sheet } n'a pas de colonne { $column }, et il n'y a ni feuille ni fichier CSV { $table } (voir `wsrp template` ; pour des fichiers CSV, indiquez le dossier qui contient les deux)
sheet-one-of-a-folder = ce n'est pas une journée, mais l'un de ses tableaux : indiquez le dossier, et non l'un de ses fichiers
sheet-table-twice = { $other } contient aussi le tableau { $table } : retirez l'un des deux
sheet-name-typo = ce nom est inconnu. S'il veut dire { $meant }, écrivez-le ainsi ; sinon, choisissez un nom moins proche
sheet-unread = lecture omise pour { $sheet } : son nom n'est celui d'aucun tableau connu

sheet-no-header = aucune ligne d'en-tête n'a été trouvée, avec des colonnes comme { $names }
sheet-no-column = il n'y a pas de colonne { $name }
sheet-perhaps-renamed = { $cause }. Si elle se trouve parmi { $names }, renommez cette colonne
sheet-no-durations = il n'y a pas de colonne { $name }, ni de début et de fin prévus dont la déduire
sheet-no-places = il faut les colonnes { $latitude } et { $longitude }, ou des adresses et --geocoder, ou une matrice des trajets. Pour le personnel, --depot LAT,LON suffit
sheet-no-shifts = il faut les colonnes { $start } et { $end }, ou un horaire commun, comme --shift 08:00-17:00
sheet-rival-columns = { $name } a le même sens que { $other } en colonne { $column } : retirez ou renommez l'une des deux
sheet-header-typo = l'en-tête { $name } est inconnu. S'il veut dire { $meant }, écrivez-le ainsi ; sinon, choisissez un nom moins proche
sheet-unread-columns = dans { $sheet }, ces colonnes ne sont pas lues : { $names }
sheet-unread-rules = Dans { $sheet }, { $count ->
        [one] la colonne { $names } contient peut-être une règle, et n'est pas prise en compte. Donnez-lui un nom que wsrp connaît, ou retirez-la.
       *[other] les colonnes { $names } contiennent peut-être des règles, et ne sont pas prises en compte. Donnez-leur des noms que wsrp connaît, ou retirez-les.
    }

sheet-row-long = elle a { $count } cellules et l'en-tête en a { $size }. Un nom ou un nombre décimal contient-il le séparateur sans guillemets ?
sheet-row-short = elle s'arrête avant sa dernière colonne. Le fichier est-il tronqué ?
sheet-totals = { $where } : { $count ->
        [one] cette ligne passe pour un total ou un pied de page, et n'est pas lue
       *[other] cette ligne et d'autres, { $count } en tout, passent pour des totaux ou des pieds de page, et ne sont pas lues
    }
sheet-hidden-rows = dans { $sheet }, { $count ->
        [one] { $count } ligne masquée a été lue comme les autres. Pour l'écarter, supprimez-la.
       *[other] { $count } lignes masquées ont été lues comme les autres. Pour les écarter, supprimez-les.
    }
sheet-listed-twice = { $name } figure plusieurs fois : voir la ligne { $row }
sheet-no-rows = il a un en-tête, mais aucune ligne
sheet-no-employees = il ne nomme aucun membre du personnel
sheet-no-employee = personne ne s'appelle { $name }
sheet-no-task = il n'y a pas de tâche { $name }
sheet-no-such-type = { $where } : personne n'a le nom ou le type { $names }, cette durée ne sert donc jamais
sheet-bare-times = { $where } : une heure écrite comme un simple nombre compte en minutes depuis minuit, donc { $value } vaut { $time }
sheet-shared-half = { $where } : seule l'une des heures { $start } et { $end } précise AM ou PM ; elles sont lues comme { $span }
sheet-hours-or-minutes = { $where } : { $value } est lu en heures et minutes, mais il peut s'agir de minutes et de secondes. Écrivez (h:mm) dans l'en-tête, ou (mm:ss) au-dessus de cellules de texte.
sheet-no-half = { $where } : { $value } et les heures semblables sont lues comme des heures de nuit. S'il s'agit de l'après-midi, écrivez-les sur 24 heures. Sinon, écrivez-les comme 01h00 ou précisez --shift.
sheet-zone-kept = { $where } : l'en-tête nomme un fuseau horaire, mais --zone ne peut pas convertir { $value } : ces heures sont lues telles quelles. Écrivez-les comme 2026-03-31T08:00Z.
sheet-zone-other-date = { $where } : la date de la ligne est lue dans ce même fuseau, et --zone déplace donc la ligne à une autre date. Pour lever le doute, écrivez son heure comme 2026-03-31T08:00Z.
sheet-night = { $where } : un créneau de { $task } finit avant toute prise de service. S'il s'agit de l'après-midi, écrivez-le sur 24 heures.
sheet-times-twice = ces heures figurent aussi dans une colonne de début ou de fin
sheet-split-shift = un service est une seule plage horaire : faites de la coupure un rendez-vous, ou donnez à chaque service une ligne avec la même Personne
sheet-lunch-twice = le déjeuner est aussi donné par son début, sa fin et sa durée
sheet-lunch-no-duration = le déjeuner a une plage, mais pas de durée
sheet-level-alone = il y a un niveau, mais pas de compétence
sheet-skill-twice = la compétence { $skill } figure deux fois
sheet-lone-skills = le personnel n'a que la compétence { $held } et les tâches ne demandent que { $needed } : les deux sont tenues pour une seule

sheet-setting-unknown = paramètre inconnu { $name } (le plus proche est { $guess })
sheet-setting-twice = { $name } est défini plusieurs fois
sheet-setting-rest = { $where } : ce qui suit la valeur de { $name } n'est pas une unité connue, et n'est pas lu
sheet-settings-shape = chaque paramètre a sa ligne, avec sa valeur dans la cellule suivante
sheet-no-settings = { $sheet } ne nomme aucun paramètre connu, et ne change donc rien

sheet-matrix-shape = { $name } n'est en tête d'aucune colonne : une matrice a les lieux sur sa première ligne, et les mêmes dans sa première colonne
sheet-matrix-row-long = la ligne est plus longue que l'en-tête
sheet-two-rows = { $name } a plusieurs lignes
sheet-two-columns = { $value } est en tête de plusieurs colonnes
sheet-no-row = il n'y a pas de ligne pour { $names }
sheet-leg = { $origin } vers { $destination }
sheet-travel-distance = un trajet est une durée en minutes, et ce tableau est en { $unit }
sheet-distance-unit = écrivez l'unité de ces distances dans le coin : (km) ou (mètres)
sheet-rounded-up = dans { $sheet }, les temps sont arrondis à la minute supérieure. Pour garder les secondes, écrivez { $exact } dans le coin.
sheet-needs-minutes = ce tableau ne sert à rien sans le tableau { $table }
sheet-other-places = toutes les matrices doivent avoir les mêmes lieux, mais certaines seulement ont { $names }
sheet-profile-unnamed = un tableau de trajets numéroté demande le paramètre { $setting }, qui nomme son profil

sheet-no-plan = il faut un seul tableau nommé Planning, avec Employé, Tâche et Début
sheet-plan-empty = le planning a un en-tête, mais aucune ligne
sheet-plan-no-employee = dans cette journée, personne ne s'appelle { $name }. Est-ce le planning d'un autre jour ?
sheet-plan-no-task = la journée n'a pas de tâche { $name }. Est-ce le planning d'un autre jour ?
sheet-plan-both = { $name } figure à la fois comme faite et comme non faite
sheet-plan-two-lunches = { $name } a plusieurs déjeuners
sheet-plan-break-twice = cette pause de { $name } a deux heures de début
sheet-plan-breaks = la journée donne à { $name } { $count } { $count ->
        [one] pause
       *[other] pauses
    } : indiquez chacune par son numéro, ou aucune
sheet-plan-ends = { $where } : les heures de fin ne sont pas lues, et celle-ci ne correspond pas à la durée de { $task }, { $duration }
sheet-plan-unlisted = il ne mentionne pas { $tasks }, que l'on compte comme à faire. Le fichier est-il tronqué ?
