import { defineStore } from 'pinia'

export const useVisit = defineStore('visit', { state: () => ({ seen: null }) })
