## What is said when the conversation changes something, or cannot.

act-nothing-to-undo = Il n'y a rien à annuler : aucune modification n'a été appliquée.
act-nothing-to-confirm = Rien n'attend un oui ou un non. Pour accepter une réponse, tapez { try-next-apply }.
act-nothing-to-apply = Il n'y a rien à appliquer : la dernière réponse ne proposait aucune modification.
act-cannot-answer = J'ai compris la phrase, mais je ne sais pas répondre à ce genre de question. Rien n'a changé.
act-could-ask = Vous pouvez demander :
act-failure = Une erreur dans wsrp a empêché de répondre ({ $cause }). Rien n'a changé.
act-no-number = La dernière réponse n'a pas d'option { $choice }.
act-no-option = La dernière réponse ne propose pas cette option ({ $choice }).
act-not-pinned = { $tasks } { $count ->
        [one] n'est pas épinglée
       *[other] ne sont pas épinglées
    }.
act-cancelled = { $task } est annulée.
act-applied = C'est appliqué.
act-now = Désormais, { $edits }.
act-new-route = Nouvelle tournée pour { $employees }.
act-unmended = Il reste une anomalie dans la tournée pour { $employees }. Pour la réparer, demandez « { $line } »
act-undone = C'est annulé.
act-difference = Différence : { $effect }.
act-saved = C'est enregistré.
act-saved-day = Journée :
act-saved-plan = Planning :
act-unsaved-pins = { $count ->
        [one] L'épingle sur { $tasks } n'est pas enregistrée : remettez-la
       *[other] Les épingles sur { $tasks } ne sont pas enregistrées : remettez-les
    } quand vous rouvrirez la journée.
act-unsaved-clock = L'heure ({ $time }) n'est pas enregistrée : redonnez-la quand vous rouvrirez la journée.
act-not-saved = Rien n'a été enregistré.
act-rehearsal = Un rejeu ou un scénario n'écrit aucun fichier.
act-overwrite = Écraser ?
act-exists = { $paths } { $count ->
        [one] existe
       *[other] existent
    } déjà. Répondez oui ou non.
act-own-file = { $path } est l'un de vos fichiers, qui ne sont jamais modifiés. Choisissez un autre nom.
act-help = Posez votre question avec vos mots.
act-for-example = Par exemple :
