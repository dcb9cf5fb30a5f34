tests:
  - name: two parents read the message again with one list
    steps:
      - { user: please turn the light on, path: [command, light_on], chain: null }
      - { user: do turn off the light, path: [command, light_off], chain: null }
      - { user: 'is the light turned on?', path: [question, light_on], chain: null }
      - { user: check that the lamp is switched off, path: [question, light_off], chain: null }

  - name: a command changes the light, and a question does not
    steps:
      - { user: is the light turned on, text: 'No, it is off.' }
      - { user: turn the light on, text: The light is now on., vars: { light: on } }
      - { user: is the light turned off, text: 'No, it is on.' }
      - { user: is the light turned on, text: 'Yes, it is on.' }
      - { user: turn the light off, text: The light is now off., vars: { light: off } }
      - { user: is the light turned off, text: 'Yes, it is off.' }

  - name: each user has a light of their own
    steps:
      - { as: ada, user: turn the light on }
      - { as: bo, user: is the light turned on, text: 'No, it is off.' }
      - { as: ada, user: is the light turned on, text: 'Yes, it is on.' }

  - name: half a message gets advice
    steps:
      - { user: turn the light, path: [command, commandNotFound], contains: Say the whole thing, chain: null }
      - { user: is it raining, path: [commandNotFound], contains: turn the light on, chain: null }
