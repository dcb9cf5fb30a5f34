module: ./actions.mjs

tests:
  - name: lists its commands
    steps:
      - { user: help, contains: deploy api to staging }
      - { user: make me a sandwich, response: commandNotFound }

  - name: lets only deployers deploy
    steps:
      - { user: deploy api to prod, client: { user: guest }, text: Only deployers may do that., chain: null }
      - { user: yes, response: commandNotFound }

  - name: asks for what is missing, and deploys only after a yes
    client: { user: admin }
    actions: { deploy: { say: Deploying. } }
    steps:
      - { user: ship the frontend, text: 'Where to?' }
      - { user: prod, text: 'Deploy web to production?' }
      - { user: status, contains: No deploy is running. }
      - { user: 'no, staging', text: 'Deploy web to staging?' }
      - { user: yes, text: Deploying., chain: null }

  - name: deploys nothing after a no, or a change of mind
    client: { user: admin }
    steps:
      - user: deploy api to staging
      - { user: no, text: Nothing was deployed. }
      - { user: pls deploy, text: 'Which service?' }
      - { user: never mind, text: Nothing was deployed., chain: null }

  - name: keeps several reminders
    steps:
      - { user: remind me in 20 min to check the logs, text: 'I will remind you: check the logs.' }
      - user: remind me to rotate the keys tomorrow at 9am
      - { user: remind me later, response: remind-how }
      - { wait: 20m, text: 'Reminder: check the logs' }
      - { wait: 1d, text: 'Reminder: rotate the keys' }
