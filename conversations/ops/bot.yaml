# A ChatOps bot. Try it as someone who may deploy:
#   repartee chat conversations/ops --module conversations/ops/actions.mjs --client '{"user":"admin"}'
name: ops
timeout: 10m
greeting: help
onError: That failed on my side, and the log says why.

entities:
  service: { api: [backend], web: [frontend, website], worker: [workers] }
  environment: { staging: [stage], production: [prod, live] }

responses:
  # The titles are the help text, so a new command documents itself.
  - name: deploy
    title: deploy api to staging
    commands: '^(?:please |pls |can you |could you )?(?:deploy|ship|release|roll out)\b(?! (?:status|history))'
    action: checkDeployer
    next: deploy

  - name: status
    title: status
    phrases: ['[deploy] status', "(what's|whats|what is) (running|deploying|going on)"]
    anywhere: true
    action: status

  - name: remind-in
    title: remind me in 20 minutes to check the logs
    phrases:
      - remind me in {wait:duration} (to|about) {what}
      - remind me (to|about) {what} in {wait:duration}
    say: &noted 'I will remind you: {{ captures.what }}.'
    later: { after: '{{ captures.wait }}', run: reminder }

  - name: remind-at
    title: remind me tomorrow at 9am to rotate the keys
    phrases:
      - remind me [at|on] {when:datetime} (to|about) {what}
      - remind me (to|about) {what} [at|on] {when:datetime}
    say: *noted
    later: { at: '{{ captures.when }}', run: reminder }

  - name: remind-how
    commands: '\bremind'
    say: Tell me when and what, as in "remind me in 20 minutes to check the logs".

  - name: reminder
    say: { markdown: '**Reminder:** {{ captures.what }}' }

  - name: help
    phrases: ['(help|hi|hello|what can you do)']
    action: help

  - name: commandNotFound
    say: I don't know that one. Say "help" for what I can do.

chains:
  deploy:
    slots:
      service: { type: service, ask: Which service?, buttons: [api, web, worker] }
      environment: { type: environment, ask: Where to?, buttons: [staging, production] }
    confirm:
      markdown: Deploy **{{ vars.service }}** to **{{ vars.environment }}**?
      buttons: [Yes, No]
    done: { action: deploy }
    declined: Nothing was deployed.
    responses:
      - name: cancel
        phrases: ['(cancel|stop|abort|never mind) [it|that]']
        say: Nothing was deployed.
